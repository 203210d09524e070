// Command viewer is the viewer as WebAssembly. It runs in a worker, so that the page stays
// alive whatever it does, and the two talk in messages: each has a kind, and that kind's fields.
package main

import (
	"bytes"
	"context"
	"io"
	"log"
	"maps"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"syscall/js"

	"github.com/monge/monge/internal/cli"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/tui"
)

// host does what the page and the guest ask, one thing at a time.
type host struct {
	guest tui.Guest
	keys  io.Writer
	queue chan func()

	files    map[string][]byte // the last that were dropped or chosen
	address  *cli.Address      // the last that was asked for, good or bad
	finished []string
}

func main() {
	// There is no second thread to collect garbage on, so do it seldom, while memory lasts.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(1 << 30)

	h := &host{queue: make(chan func(), 1<<14)} // ample, since a callback must not wait
	keys, typed := io.Pipe()
	h.guest, h.keys = tui.NewGuest(context.Background(), keys, screen{}), typed
	js.Global().Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		h.queue <- func() { h.receive(args[0].Get("data")) }
		return nil
	}))
	go func() {
		for task := range h.queue {
			task()
		}
	}()
	post("ready", fields{})
	log.Fatal(h.guest.Run())
}

type fields = map[string]any

func post(kind string, message fields) {
	message["kind"] = kind
	js.Global().Call("postMessage", message)
}

func (h *host) receive(message js.Value) {
	var err error
	switch message.Get("kind").String() {
	case "keys":
		_, err = io.WriteString(h.keys, message.Get("text").String())
	case "size":
		h.guest.Resize(message.Get("columns").Int(), message.Get("rows").Int())
	case "settings":
		err = os.Setenv("LANG", message.Get("language").String())
		h.finished = strings.Fields(message.Get("finished").String())
		h.guest.SetBackground(message.Get("isLight").Bool())
	case "address":
		h.follow(message.Get("address").String())
	case "lessons":
		h.goTo(h.address.WithLook("lesson"))
	case "files":
		h.openFiles(message.Get("files"))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// follow opens the address that the browser has, or else the tour.
func (h *host) follow(text string) {
	if err := h.open(text, func() { post("clear", fields{}) }); err != nil {
		h.fallBack(err)
	}
}

// goTo opens an address of our own, and gives it to the browser. If it fails, the screen stays.
func (h *host) goTo(text string) {
	err := h.open(text, func() { post("visit", fields{"address": text}) })
	if err != nil && strings.Contains(err.Error(), " --") {
		err = phrase.Errorf("%w\nHere a flag goes in the address: write --name value as #%s&name=value", err, text)
	}
	if err != nil {
		h.complain(err)
	}
}

// fallBack leaves the bad address in the browser, to be mended.
func (h *host) fallBack(cause error) {
	bad := h.address
	h.complain(cause)
	if err := h.open(bad.WithLook(""), func() {}); err != nil {
		log.Fatal(err)
	}
	h.address = bad
}

func (h *host) complain(err error) {
	post("error", fields{"text": safe.Lines(h.address.Catalog.SayPlain(err))})
}

func (h *host) openFiles(files js.Value) {
	var names []string
	h.files = map[string][]byte{}
	for i := range files.Length() {
		name, contents := files.Index(i).Get("name").String(), files.Index(i).Get("bytes")
		names, h.files[name] = append(names, name), make([]byte, contents.Length())
		js.CopyBytesToGo(h.files[name], contents)
	}
	h.goTo(h.address.WithFiles(names))
}

func (h *host) open(text string, began func()) (err error) {
	h.address, err = cli.ReadAddress(context.Background(), text, h.files)
	if err != nil {
		return err
	}
	visit := tui.Visit{Launch: h.address.Launch, Began: began, Moved: reporter(h.address), Ended: h.ended}
	visit.Marks, visit.Download = h, download
	h.guest.Open(visit)
	return nil
}

// ended leaves no dead page: quitting leads to the tour, and the browser's Back leads back.
func (h *host) ended(err error) {
	h.queue <- func() {
		if err != nil {
			h.fallBack(err)
		} else {
			h.goTo(h.address.WithLook(""))
		}
	}
}

// reporter tells the page of each new place. The address stays as it was typed until the user moves.
func reporter(opened *cli.Address) func(session.Place) {
	var last fields
	var first string
	var hasMoved bool
	return func(place session.Place) {
		address, link := opened.At(place)
		if place.Instance != nil && first == "" {
			first = "#" + address
		}
		hasMoved = hasMoved || first != "" && first != "#"+address
		news := fields{
			"address": address, "link": link, "hasMoved": hasMoved, "isUnsaved": place.IsUnsaved,
			"title": place.Title, "narration": place.Narration, "language": opened.Catalog.Language, "isLight": place.IsLight,
		}
		if !maps.Equal(news, last) {
			last = maps.Clone(news)
			post("place", news)
		}
	}
}

// Finished implements [session.Marks].
func (h *host) Finished() ([]string, error) { return h.finished, nil }

// Finish implements [session.Marks].
func (h *host) Finish(name string) error {
	if !slices.Contains(h.finished, name) {
		h.finished = append(h.finished, name)
		post("finished", fields{"name": name})
	}
	return nil
}

func download(name string, write func(io.Writer) error) error {
	var contents bytes.Buffer
	if err := write(&contents); err != nil {
		return err
	}
	post("download", fields{"name": name, "bytes": bytesForJS(contents.Bytes())})
	return nil
}

// screen is the page's terminal.
type screen struct{}

func (screen) Write(output []byte) (int, error) {
	post("output", fields{"bytes": bytesForJS(output)})
	return len(output), nil
}

func bytesForJS(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}
