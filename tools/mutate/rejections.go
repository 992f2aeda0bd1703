package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"path/filepath"
	"strings"
)

// rejections lists a mutation for each "if … { reject(…) }" in a package, which makes
// the condition false. They are found in the source, so a new condition cannot be forgotten.
func rejections(folder string) (list []mutation) {
	paths, err := filepath.Glob(filepath.Join(root, folder, "*.go"))
	if err != nil {
		log.Fatal(err)
	}
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		source, readErr := os.ReadFile(path)
		file, parseErr := parser.ParseFile(token.NewFileSet(), path, source, 0)
		if readErr != nil || parseErr != nil {
			log.Fatal(path, readErr, parseErr)
		}
		text := func(from, to token.Pos) string { return string(source[from-file.FileStart : to-file.FileStart]) }
		for node := range ast.Preorder(file) {
			if s, ok := node.(*ast.IfStmt); ok && strings.HasPrefix(strings.TrimSpace(text(s.Body.Lbrace+1, s.Body.End())), "reject(") {
				condition, body := text(s.Cond.Pos(), s.Cond.End()), text(s.Cond.End(), s.Body.End())
				list = append(list, mutation{file: folder + "/" + filepath.Base(path), old: condition + body, new: "false && (" + condition + ")" + body})
			}
		}
	}
	return list
}
