// Bench times Seidel beside its peers, in one run and on the same input,
// compares their answers, and prints Markdown tables.
//
//	go run -C bench . [-only REGEXP] [-peers REGEXP] [-time D] [-plot FILE] [SUITE...]
//
// Peers that are not installed are skipped. On Debian they are: g++ libcgal-dev
// libglpk-dev libcdd-dev libcdd-tools libppl-dev lrslib normaliz-bin qhull-bin qsopt-ex.
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"runtime"
	"slices"
	"time"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// A session is one run's settings and scratch space.
type session struct {
	ctx         context.Context
	only, peers *regexp.Regexp
	budget      time.Duration // for repeating one measurement
	patience    time.Duration // after which a slow peer is stopped
	plot        string
	models      string
	polytopes   string
	scratch     string
	drivers     map[string]string // compiled peers; "" if not installed
}

var suites = []struct {
	name string
	run  func(*session) error
}{
	{"peers", (*session).comparePeers},
	{"shapes", (*session).compareShapes},
	{"scale", (*session).measureScale},
	{"methods", (*session).compareMethods},
	{"seidel", (*session).compareSeidel},
	{"canonical", (*session).measureCanonicalPoints},
	{"files", (*session).measureFiles},
	{"meshes", (*session).measureMeshes},
	{"geometry", (*session).compareGeometry},
	{"hulls", (*session).compareHulls},
	{"hull-variants", (*session).measureHullVariants},
	{"halfspaces", (*session).compareHalfspaces},
	{"polytopes", (*session).comparePolytopes},
	{"delaunay", (*session).compareDelaunay},
	{"centers", (*session).measureCenters},
	{"growing", (*session).measureGrowing},
	{"around", (*session).measureAround},
	{"stopping", (*session).measureStopping},
	{"algebra", (*session).compareAlgebra},
	{"quadratic", (*session).compareQuadratic},
	{"proofs", (*session).measureProofs},
	{"qhull", (*session).judgeQhull},
	{"gonum", (*session).judgeGonum},
}

func main() {
	log.SetFlags(0)
	if len(os.Args) > 1 {
		if wasChild, err := runChild(os.Args[1:]); wasChild {
			exitOn(err)
			return
		}
	}
	s := &session{ctx: context.Background(), drivers: map[string]string{}}
	only := flag.String("only", "", "run only the cases whose names match `REGEXP`")
	peers := flag.String("peers", "", "run only the peers whose names match `REGEXP`")
	flag.DurationVar(&s.budget, "time", time.Second, "how long to repeat each measurement")
	flag.DurationVar(&s.patience, "patience", 5*time.Second, "when to stop a slow peer")
	flag.StringVar(&s.plot, "plot", "", "draw the peers suite into `FILE`")
	flag.StringVar(&s.models, "models", "", "a `FOLDER` of *.mps.gz models for the files suite")
	flag.StringVar(&s.polytopes, "polytopes", "", "a `FOLDER` of cddlib's and PPLite's examples for the polytopes suite")
	flag.Parse()
	var err error
	s.only, err = regexp.Compile(*only)
	exitOn(err)
	s.peers, err = regexp.Compile(*peers)
	exitOn(err)
	exitOn(s.run(flag.Args()))
}

func exitOn(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func (s *session) run(names []string) (err error) {
	if s.scratch, err = os.MkdirTemp("", "seidel-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(s.scratch) //nolint:errcheck // it is a temporary folder
	fmt.Printf("%s, %s/%s, %d processors, %s kernel\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0), kernel.Name())
	ran := 0
	for _, suite := range suites {
		if len(names) == 0 || slices.Contains(names, suite.name) {
			fmt.Printf("\n## %s\n\n", suite.name)
			if err := suite.run(s); err != nil {
				return fmt.Errorf("%s: %w", suite.name, err)
			}
			ran++
		}
	}
	if ran < len(names) {
		return fmt.Errorf("unknown suite among %q", names)
	}
	return nil
}
