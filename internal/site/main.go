// Command site builds the viewer as one web page, which needs no other file:
//
//	go run ./internal/site -o DIR
//
// It needs npm, to fetch the terminal. The page's parts are in ./page, and the program that runs in it is ./viewer.
package main

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"embed"
	"encoding/base64"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"text/template"

	"github.com/go-fonts/dejavu/dejavusansmono"
	"github.com/go-fonts/dejavu/dejavusansmonobold"

	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/i18n"
)

//go:embed page/*.*
var parts embed.FS

const module = "github.com/monge/monge"

func main() {
	log.SetFlags(0)
	log.SetPrefix("site: ")
	folder := flag.String("o", "", "the `DIR` to write index.html in")
	isForced := flag.Bool("force", false, "replace an index.html that is not an earlier page of ours")
	work := flag.String("work", "", "an empty `DIR` to build in and keep, in place of a temporary one")
	flag.Parse()
	if *folder == "" || flag.NArg() > 0 {
		log.Fatal("name a folder to write the page in, as in: go run ./internal/site -o site")
	}
	page := filepath.Join(*folder, "index.html")
	if old, err := os.ReadFile(page); err == nil && !*isForced && !bytes.Contains(old, []byte(signature)) {
		log.Fatalf("%s is some other page; choose another folder, or replace it with -force", page)
	}
	err := save.WithTempFolder(func(temporary string) error {
		return build(page, cmp.Or(*work, temporary))
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(page)
}

// signature is in every page that this command writes.
const signature = `<meta name="generator" content="monge">`

func build(page, work string) error {
	work, err := filepath.Abs(work)
	if err != nil {
		return err
	}
	sources, err := fs.Sub(parts, "page")
	if err != nil {
		return err
	}
	if err := os.CopyFS(work, sources); err != nil {
		return err
	}
	if _, err := exec.LookPath("npm"); err != nil {
		return errors.New("npm is not on the PATH; install Node.js, which is needed only to build the page")
	}
	if _, err := run(work, "npm", "ci", "--omit=dev", "--ignore-scripts", "--no-audit", "--no-fund"); err != nil {
		return err
	}
	if err := compile(work); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(page), 0o777); err != nil {
		return err
	}
	return save.Replace(page, func(w io.Writer) error { return assemble(w, work) })
}

// run returns what a command prints. An empty folder is the present one.
func run(folder, name string, args ...string) (string, error) {
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Stderr = folder, os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w", name, args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}

// assemble fills in the page from the files in the work folder. Everything in it is ours or
// pinned, and the scripts must go in as they are, so the template does not escape.
func assemble(w io.Writer, work string) error {
	read := func(name string) ([]byte, error) { return os.ReadFile(filepath.Join(work, name)) }
	page, err := template.New("index.html").Funcs(template.FuncMap{
		"bytes": read,
		"text": func(name string) (string, error) {
			data, err := read(name)
			return string(data), err
		},
		"pack": pack,
		"both": func(key string) string {
			const spans = `<span lang="en">%s</span><span lang="ja">%s</span>`
			return fmt.Sprintf(spans, i18n.English.SayPlain("page."+key), i18n.Japanese.SayPlain("page."+key))
		},
	}).ParseFiles(filepath.Join(work, "index.html"))
	if err != nil {
		return err
	}
	return page.Execute(w, map[string]any{
		"Signature": signature,
		"Regular":   dejavusansmono.TTF,
		"Bold":      dejavusansmonobold.TTF,
	})
}

// pack returns data gzipped, in base64.
func pack(data []byte) (string, error) {
	var packed bytes.Buffer
	zipper, err := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if err != nil {
		return "", err
	}
	_, err = zipper.Write(data)
	err = errors.Join(err, zipper.Close())
	return base64.StdEncoding.EncodeToString(packed.Bytes()), err
}
