// Prints each function and method of the module in a folder, with the symbols that use it, by go/types.
package main

import (
	"encoding/json"
	"go/ast"
	"go/types"
	"log"
	"os"
	"path/filepath"

	"golang.org/x/tools/go/packages"
)

type callable struct {
	File    string   `json:"file"`
	Symbol  string   `json:"symbol"`
	Brace   int      `json:"brace"`
	Callers []string `json:"callers"`
	object  *types.Func
}

func main() {
	dir := os.Args[1]
	loaded, err := packages.Load(&packages.Config{Dir: dir, Mode: packages.LoadAllSyntax}, "./...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		log.Fatalf("%s does not compile: %v", dir, err)
	}
	var files []string
	var callables []*callable
	var named []types.Type
	users := map[*types.Func][]string{}
	own := map[*types.Package]bool{}
	for _, pkg := range loaded {
		own[pkg.Types] = true
		for _, object := range pkg.TypesInfo.Defs {
			if _, isType := object.(*types.TypeName); isType && !types.IsInterface(object.Type()) {
				named = append(named, types.NewPointer(object.Type()))
			}
		}
		for _, syntax := range pkg.Syntax {
			file, _ := filepath.Rel(dir, pkg.Fset.File(syntax.Pos()).Name())
			if ast.IsGenerated(syntax) {
				continue
			}
			files = append(files, file)
			eachSymbol(syntax, func(symbol string, node ast.Node) {
				if declared, ok := node.(*ast.FuncDecl); ok && declared.Body != nil {
					object := pkg.TypesInfo.Defs[declared.Name].(*types.Func)
					brace := pkg.Fset.Position(declared.Body.Lbrace).Offset
					callables = append(callables, &callable{file, symbol, brace, []string{}, object})
				}
				for each := range ast.Preorder(node) {
					name, _ := each.(*ast.Ident)
					if used, ok := pkg.TypesInfo.Uses[name].(*types.Func); ok {
						users[used.Origin()] = append(users[used.Origin()], file+"#"+symbol)
					}
				}
			})
		}
	}
	for _, each := range callables {
		for used, symbols := range users {
			if used == each.object || own[used.Pkg()] && mayRun(used, each.object, named) {
				each.Callers = append(each.Callers, symbols...)
			}
		}
	}
	json.NewEncoder(os.Stdout).Encode(map[string]any{"files": files, "callables": callables})
}

// mayRun tells whether `used` is an interface's method that some type fulfils with `method`.
func mayRun(used, method *types.Func, named []types.Type) bool {
	if used.Name() != method.Name() || used.Signature().Recv() == nil {
		return false
	}
	contract, ok := used.Signature().Recv().Type().Underlying().(*types.Interface)
	if !ok {
		return false
	}
	for _, each := range named {
		found, _, _ := types.LookupFieldOrMethod(each, true, method.Pkg(), method.Name())
		if own, ok := found.(*types.Func); ok && own.Origin() == method && types.Implements(each, contract) {
			return true
		}
	}
	return false
}

func eachSymbol(file *ast.File, visit func(symbol string, node ast.Node)) {
	for _, declaration := range file.Decls {
		switch declared := declaration.(type) {
		case *ast.FuncDecl:
			visit(ownerOf(declared)+declared.Name.Name, declared)
		case *ast.GenDecl:
			for _, spec := range declared.Specs {
				if value, ok := spec.(*ast.ValueSpec); ok {
					visit(value.Names[0].Name, value)
				}
			}
		}
	}
}

func ownerOf(declared *ast.FuncDecl) string {
	if declared.Recv != nil {
		for each := range ast.Preorder(declared.Recv.List[0].Type) {
			if name, ok := each.(*ast.Ident); ok {
				return name.Name + "."
			}
		}
	}
	return ""
}
