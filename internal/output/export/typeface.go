package export

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/go-fonts/dejavu/dejavusanscondensed"
	"github.com/go-fonts/dejavu/dejavusanscondensedbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/font/sfnt"

	"github.com/monge/monge/internal/text/i18n"
)

// systemFonts lists where the usual systems keep a font with Japanese, given the root of
// the file system and the Windows folder, which is empty elsewhere.
func systemFonts(root, windows string) (paths []string) {
	for _, path := range []string{
		"usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
		"usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
		"usr/share/fonts/google-noto-sans-cjk-fonts/NotoSansCJK-Regular.ttc",
		"usr/share/fonts/truetype/fonts-japanese-gothic.ttf",
		"usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
		"System/Library/Fonts/ヒラギノ角ゴシック W3.ttc",
		"System/Library/Fonts/Supplemental/Arial Unicode.ttf",
	} {
		paths = append(paths, filepath.Join(root, path))
	}
	if windows != "" {
		fonts := filepath.Join(windows, "Fonts")
		paths = append(paths, filepath.Join(fonts, "YuGothM.ttc"), filepath.Join(fonts, "msgothic.ttc"))
	}
	return paths
}

// typeface finds a font for each character: the embedded one if it can. Other fonts are
// large, so each is read only when those before it lack a character.
type typeface struct {
	catalog       *i18n.Catalog
	regular, bold *sfnt.Font
	others        []*sfnt.Font
	unread        []string
	isChosen      bool  // the user named the other font, so it has to exist
	unreadable    error // reported only if no later font has the character
	buffer        sfnt.Buffer
	faces         map[sized]font.Face
}

type sized struct {
	font *sfnt.Font
	size float64
}

func newTypeface(catalog *i18n.Catalog) (*typeface, error) {
	regular, regularErr := sfnt.Parse(dejavusanscondensed.TTF)
	bold, boldErr := sfnt.Parse(dejavusanscondensedbold.TTF)
	t := &typeface{catalog: catalog, regular: regular, bold: bold, unread: systemFonts("/", os.Getenv("WINDIR"))}
	t.faces = map[sized]font.Face{}
	path := os.Getenv("MONGE_FONT")
	if path != "" {
		t.unread, t.isChosen = []string{path}, true
	}
	return t, errors.Join(regularErr, boldErr)
}

// face keeps what it has made, since each face has large buffers.
func (t *typeface) face(r rune, size float64, bold bool) (font.Face, error) {
	f, err := t.fontFor(r, bold)
	key := sized{f, size}
	if err == nil && t.faces[key] == nil {
		t.faces[key], err = opentype.NewFace(f, &opentype.FaceOptions{Size: size, DPI: 72})
	}
	return t.faces[key], err
}

func (t *typeface) fontFor(r rune, bold bool) (*sfnt.Font, error) {
	fonts := append([]*sfnt.Font{t.bold, t.regular}, t.others...)
	if !bold {
		fonts = fonts[1:]
	}
	for _, f := range fonts {
		index, err := f.GlyphIndex(&t.buffer, r)
		if err != nil || index != 0 {
			return f, err
		}
	}
	if len(t.unread) == 0 && t.unreadable != nil {
		return nil, t.unreadable
	}
	if len(t.unread) == 0 {
		return nil, errors.New(t.catalog.SayPlain("picture.no_glyph", i18n.Args{"character": fmt.Sprintf("%#U", r)}))
	}
	path := t.unread[0]
	t.unread = t.unread[1:]
	next, err := readFont(path)
	switch {
	case err == nil:
		t.others = append(t.others, next)
	case t.isChosen || !errors.Is(err, fs.ErrNotExist):
		t.unreadable = errors.New(t.catalog.SayPlain("picture.bad_font", i18n.Args{"path": path, "reason": err.Error()}))
	}
	return t.fontFor(r, bold)
}

// readFont returns the first font of a file.
func readFont(path string) (*sfnt.Font, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	collection, err := sfnt.ParseCollection(data)
	if err != nil {
		return nil, err
	}
	return collection.Font(0)
}
