package export

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/monge/monge/internal/text/i18n"
)

// gopher is in Go's own font, which stands in for a Japanese one, and not in the embedded font.
const gopher = '\uf800'

// onSystem returns a typeface that searches a made-up system with these files.
func onSystem(t *testing.T, files map[string][]byte) *typeface {
	root := t.TempDir()
	for name, data := range files {
		path := filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("MONGE_FONT", "")
	fonts := must(newTypeface(i18n.English))
	fonts.unread = systemFonts(root, filepath.Join(root, "Windows"))
	return fonts
}

func TestEachSystemsFontIsFoundAndReadOnlyWhenNeeded(t *testing.T) {
	for _, path := range []string{
		"usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
		"System/Library/Fonts/ヒラギノ角ゴシック W3.ttc",
		"System/Library/Fonts/Supplemental/Arial Unicode.ttf",
		"Windows/Fonts/YuGothM.ttc",
		"Windows/Fonts/msgothic.ttc",
	} {
		fonts := onSystem(t, map[string][]byte{path: goregular.TTF})
		if must(fonts.fontFor('a', false)) != fonts.regular || len(fonts.others) > 0 {
			t.Errorf("%s was read for a letter of the embedded font", path)
		}
		found, err := fonts.fontFor(gopher, true)
		if err != nil || !slices.Contains(fonts.others, found) {
			t.Errorf("%s was not found: %v", path, err)
		}
	}
}

func TestABrokenSystemFontMattersOnlyIfNoOtherServes(t *testing.T) {
	fonts := onSystem(t, map[string][]byte{
		"Windows/Fonts/YuGothM.ttc":  []byte("broken"),
		"Windows/Fonts/msgothic.ttc": goregular.TTF,
	})
	if _, err := fonts.fontFor(gopher, false); err != nil {
		t.Error(err)
	}
	_, err := fonts.fontFor('軸', false)
	if err == nil || !strings.Contains(err.Error(), "YuGothM.ttc") {
		t.Errorf("a broken font gives %v", err)
	}
}

func TestAMissingFontIsExplained(t *testing.T) {
	_, err := onSystem(t, nil).fontFor('軸', false)
	if err == nil || !strings.Contains(err.Error(), "MONGE_FONT") {
		t.Errorf("a character in no font gives %v", err)
	}
	t.Setenv("MONGE_FONT", filepath.Join(t.TempDir(), "absent.ttf"))
	_, err = must(newTypeface(i18n.English)).fontFor('軸', false)
	if err == nil || !strings.Contains(err.Error(), "absent.ttf") {
		t.Errorf("an absent font gives %v", err)
	}
}

func TestNoFontIsSoughtInTheWorkingFolder(t *testing.T) {
	for _, path := range systemFonts(t.TempDir(), "") {
		if !filepath.IsAbs(path) {
			t.Error(path)
		}
	}
}
