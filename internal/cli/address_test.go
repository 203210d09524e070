package cli

import (
	"cmp"
	"encoding/base64"
	"reflect"
	"strings"
	"testing"

	"github.com/monge/monge/internal/session"
)

var (
	handedFiles  = map[string][]byte{"-a b.csv": []byte("1,2\n3,1\n")}
	heldInstance = "instance=" + base64.RawURLEncoding.EncodeToString([]byte(`{"weights":[[1,2],[3,1]]}`))
)

func TestAnAddressComesBackFromItsPlace(t *testing.T) {
	for _, c := range []struct{ address, link string }{
		{address: "example=demo&k=4&step=8"},
		{address: "random=shifted&n=30&seed=2&offset=-3&algo=grow&step=1&lang=ja&ascii=true"},
		{address: heldInstance + "&k=1&step=2"},
		{address: "file=-a+b.csv&k=1&step=2", link: "instance=eyJ"},
	} {
		a, err := ReadAddress(t.Context(), c.address, handedFiles)
		if err != nil {
			t.Fatal(err)
		}
		opened, err := a.Open(t.Context(), a.Catalog, nil)
		if err != nil {
			t.Fatal(err)
		}
		at, err := a.FirstStep(t.Context(), opened)
		address, link := a.At(session.Place{Setup: a.Setup, Flags: opened.FlagsAt(at)})
		if err != nil || address != c.address || !strings.HasPrefix(link, cmp.Or(c.link, c.address)) {
			t.Errorf("%s came back as %s, with the link %s (%v)", c.address, address, link, err)
		}
		if shared, err := ReadAddress(t.Context(), link, nil); err != nil || !reflect.DeepEqual(shared.Instance.Ordered(), a.Instance.Ordered()) {
			t.Errorf("the link %s opens another instance (%v)", link, err)
		}
	}
}

func TestAFilesEditsStayOutOfTheHistory(t *testing.T) {
	a, err := ReadAddress(t.Context(), "file=-a+b.csv", handedFiles)
	a.Draft = session.NewDraft(a.Setup)
	if address, link := a.At(session.Place{Setup: a.Setup}); err != nil || address != "" || link == "" {
		t.Errorf("got the address %q and the link %q (%v)", address, link, err)
	}
}

func TestABadAddressSaysWhy(t *testing.T) {
	for address, want := range map[string]string{
		"exmple=demo":                  `"exmple" in the address is unknown`,
		"exmple=demo&lang=ja":          "不明な名前",
		"answer=/etc/passwd":           `"answer" in the address is unknown`,
		"file=go.mod":                  "drop it on the page",
		"k=1&k=2":                      "given twice",
		"k=%zz":                        "damaged",
		"random=points&n=x":            "a whole number",
		"random=monge&n=100000":        "over the limit",
		"theme=pink":                   "choose one of",
		"lesson=nope":                  "no lesson",
		"lesson=paths&step=0":          "go from 1 to",
		"lesson=paths&k=2":             "leave k out",
		heldInstance[:25]:              "cut short",
		heldInstance + "&example=demo": "name one instance",
	} {
		a, err := ReadAddress(t.Context(), address, nil)
		if err == nil || !strings.Contains(a.Catalog.SayPlain(err), want) {
			t.Errorf("%s: got %v, want %q", address, err, want)
		}
		if _, err := ReadAddress(t.Context(), a.WithLook(""), nil); err != nil {
			t.Errorf("%s: the tour does not open after it: %v", address, err)
		}
	}
}
