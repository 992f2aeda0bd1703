package lpfile_test

import (
	"context"
	"log"
	"os"
	"strings"

	"github.com/seidel/seidel/lpfile"
)

func ExampleRead() {
	p, err := lpfile.Read(context.Background(), strings.NewReader("max 2x + 3y st x/3 + y <= 0.1"), lpfile.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := lpfile.Write(os.Stdout, p, lpfile.LP); err != nil { // which has no fractions
		log.Fatal(err)
	}
	// Output:
	// Maximize
	//  obj: 2 x + 3 y
	// Subject To
	//  r1: x + 3 y <= 0.3
	// Bounds
	// End
}
