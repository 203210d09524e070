package session_test

import (
	"strings"
	"testing"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

func TestACrashIsToldUnderTheKThatWasAskedFor(t *testing.T) {
	const saved = `{"format":"monge-trace","version":1,"algorithm":"grow","k":1,"instance":{"weights":[[5]]},` +
		`"program":{"how":"crash","detail":"exit status 3"}}` + "\n" + `{"matching":[]}`
	recording, err := trace.Read(t.Context(), strings.NewReader(saved))
	if err != nil {
		t.Fatal(err)
	}
	setup := session.Setup{Instance: recording.Run.Instance(), Method: recording.Run.Method(), Recording: recording}
	s, err := setup.Open(t.Context(), i18n.English, nil)
	if err != nil {
		t.Fatal(err)
	}
	account, _, _ := s.Narrator.TellFault(s.At(recording.Fault.At), recording.Fault)
	said := account.Sentence.String()
	if !strings.Contains(said, "exit status 3") || !strings.Contains(said, "flush") || strings.Contains(said, "right") {
		t.Errorf("the viewer says %q", said)
	}
	if intro := s.Scene(trace.Position{}).Sentence.String(); !strings.Contains(intro, "the 1 pair") {
		t.Errorf("the viewer opens with %q", intro)
	}
}
