package codec

import (
	"fmt"
	"reflect"
	"testing"
)

func FuzzMembersAgreeWithTheDecoder(f *testing.F) {
	for _, text := range []string{
		`{}`, " {\n} ", `{"":0}`, `[1]`, `{"a":1`, `{"a":1,}`, "{\"a\":1}\f", "\f{\"a\":1}", `{"a":1}{"b":2}`,
		`{"sources": [1, 2.5e3], "targets" : [ ] , "k":null }`,
		`{"a\":,}": "\\", "\u006b": {"b": [{"c": "]"}, 1], "d": 2}, "e": "x:y,z"}`,
		"{\"\xff\":\t[[1,2],\r\n[3,4]]\n}",
	} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		got, err := readMembers(data)
		want, wantErr := decodeMembers(data)
		if !reflect.DeepEqual(got, want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
			t.Errorf("%q gives %q, %v; want %q, %v", data, got, err, want, wantErr)
		}
	})
}
