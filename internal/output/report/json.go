package report

import (
	"bufio"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/number"
)

// JSON writes one object, with a line for each pair.
func JSON(w io.Writer, r *result.Result) error {
	out := bufio.NewWriter(w) // it keeps its first error
	put := func(texts ...string) {
		for _, text := range texts {
			_, _ = out.WriteString(text)
		}
	}
	list := func(name string, count int, members func(i int)) {
		put(",\n  \"", name, `": [`)
		for i := range count {
			if i > 0 {
				put(",")
			}
			put("\n    {")
			members(i)
			put("}")
		}
		put("\n  ]")
	}
	put("{\n  \"algorithm\": \"", string(r.Method), "\"")
	put(",\n  \"k\": ", r.K.String())
	put(",\n  \"cost\": ", number.ForFile(r.Instance, r.Cost).String())
	if caliper := r.Instance.Problem().Caliper; caliper != nil {
		put(",\n  \"caliper\": ", algo.NumberOf(*caliper).String())
	}
	if !r.Optimal {
		put(",\n  \"forced\": true")
	}
	fields := fieldsOf(r)
	all := slices.Concat(fields.positions, fields.numbers, fields.labels, fields.strata)
	keys := make([]string, len(all)) // each with the comma before it
	for at, f := range all {
		keys[at] = `, "` + f.name + `": `
	}
	keys[0] = strings.TrimPrefix(keys[0], ", ")
	list("pairs", len(r.Pairs), func(i int) {
		for at, f := range all {
			value := f.value(r.Pairs[i])
			if f.isText {
				value = codec.Quote(value)
			}
			put(keys[at], value)
		}
	})
	for _, side := range r.Sides {
		put(",\n  \"unmatched_", side.Name, `s": [`)
		for i, index := range side.Unmatched {
			if i > 0 {
				put(", ")
			}
			put(strconv.Itoa(side.Position(index)))
		}
		put("]")
	}
	if r.Curve != nil {
		list("curve", len(r.Curve), func(i int) {
			put(`"k": `, r.Curve[i].K.String(), `, "cost": `, number.ForFile(r.Instance, r.Curve[i].Cost).String())
		})
	}
	if r.Certificate != nil {
		put(",\n  \"certificate\": ", CertificateJSON(r))
	}
	put("\n}\n")
	return out.Flush()
}
