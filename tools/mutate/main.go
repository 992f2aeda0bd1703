// Mutate shows that the tests can fail. It shrinks each error bound, and drops
// each of the checkers' conditions, in turn, and reports any that no test notices.
//
//	go run -C tools ./mutate [PART-OF-A-PATH]
package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const root = ".."

// A mutation replaces text that occurs once in a file. The tests of the file's
// package, or of the tester, must then fail. The source is never touched: go test gets
// an overlay.
type mutation struct{ file, old, new, tester string }

func main() {
	log.SetFlags(0)
	mutations = append(mutations, rejections("proof")...)
	if len(os.Args) > 1 {
		mutations = slices.DeleteFunc(mutations, func(m mutation) bool { return !strings.Contains(m.file, os.Args[1]) })
	}
	survivors := 0
	for _, m := range mutations {
		switch caught, err := m.try(); {
		case err != nil:
			survivors++
			fmt.Printf("not tried: %s: %q: %v\n", m.file, m.old, err)
		case !caught:
			survivors++
			fmt.Printf("not caught: %s: %q → %q\n", m.file, m.old, m.new)
		}
	}
	if fmt.Printf("%d of %d mutations caught\n", len(mutations)-survivors, len(mutations)); survivors > 0 {
		os.Exit(1)
	}
}

func (m mutation) apply() (path, mutated string, err error) {
	if path, err = filepath.Abs(filepath.Join(root, m.file)); err != nil {
		return "", "", err
	}
	source, err := os.ReadFile(path)
	if n := strings.Count(string(source), m.old); err == nil && n != 1 {
		err = fmt.Errorf("it occurs %d times", n)
	}
	return path, strings.Replace(string(source), m.old, m.new, 1), err
}

func (m mutation) try() (caught bool, err error) {
	path, mutated, err := m.apply()
	if err != nil {
		return false, err
	}
	scratch, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return false, err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // it is a temporary folder
	copyPath, overlayPath := filepath.Join(scratch, "mutated.go"), filepath.Join(scratch, "overlay.json")
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": {path: copyPath}})
	if err = errors.Join(err, os.WriteFile(copyPath, []byte(mutated), 0o600), os.WriteFile(overlayPath, overlay, 0o600)); err != nil {
		return false, err
	}
	test := exec.Command("go", "test", "-failfast", "-timeout=2m", "-vet=off", "-overlay", overlayPath, ".")
	test.Dir = filepath.Join(root, cmp.Or(m.tester, filepath.Dir(m.file)))
	output, err := test.CombinedOutput()
	// A checker that has lost a condition may never finish, which fails the test too.
	if caught = strings.Contains(string(output), "--- FAIL") || strings.Contains(string(output), "panic: test timed out"); err != nil && !caught {
		return false, fmt.Errorf("%w\n%s", err, output)
	}
	return caught, nil
}
