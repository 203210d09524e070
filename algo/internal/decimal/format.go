package decimal

import (
	"fmt"
	"io"
	"strings"
)

// Format implements [fmt.Formatter].
//
// The verbs %f, %e and %g, and their capitals, take width, precision and flags as
// they do for a float64, but work on the exact digits. Halves round away from
// zero, as in [Number.Round]; %g without a precision keeps every digit; and the
// infinities are inf and -inf.
//
// The verbs %v, %s, %q, %x and %X format the text of [Number.String].
func (x Number) Format(f fmt.State, verb rune) {
	var text string
	switch verb {
	case 'f', 'F', 'e', 'E', 'g', 'G':
		text = x.pad(f, x.Abs().formatMagnitude(f, verb))
	case 'v':
		text = fmt.Sprintf(fmt.FormatString(f, 's'), x.String())
	case 's', 'q', 'x', 'X':
		text = fmt.Sprintf(fmt.FormatString(f, verb), x.String())
	default:
		text = fmt.Sprintf("%%!%c(%T=%s)", verb, x, x.String())
	}
	_, _ = io.WriteString(f, text) // a Formatter has no way to report an error
}

// defaultPrecision is that of package fmt.
const defaultPrecision = 6

// formatMagnitude writes x ≥ 0 for a numeric verb, without sign or padding.
func (x Number) formatMagnitude(f fmt.State, verb rune) string {
	if x.IsInf() {
		return x.String()
	}
	precision, hasPrecision := f.Precision()
	if !hasPrecision {
		precision = defaultPrecision
	}
	sharp := f.Flag('#')
	marker := 'e'
	if verb == 'E' || verb == 'G' {
		marker = 'E'
	}
	switch verb {
	case 'f', 'F':
		return x.roundAt(int32(-precision)).significand().fixed(precision, sharp)
	case 'e', 'E':
		return x.Round(precision+1).significand().scientific(precision, sharp, marker)
	}

	// For %g the precision counts significant digits, and trailing zeros go
	// unless the flag # keeps them.
	precision = max(precision, 1)
	if hasPrecision {
		x = x.Round(precision)
	}
	s := x.significand()
	shown := len(s.digits)
	if sharp {
		shown = max(shown, precision)
	}
	if exp := s.point - 1; exp < -4 || exp >= precision {
		return s.scientific(shown-1, sharp, marker)
	}
	return s.fixed(max(shown-s.point, 0), sharp)
}

// pad puts x's sign before its magnitude, and fills the width.
func (x Number) pad(f fmt.State, magnitude string) string {
	var sign string
	switch {
	case x.Sign() < 0:
		sign = "-"
	case f.Flag('+'):
		sign = "+"
	case f.Flag(' '):
		sign = " "
	}
	width, _ := f.Width()
	missing := max(width-len(sign)-len(magnitude), 0)
	switch {
	case f.Flag('-'):
		return sign + magnitude + strings.Repeat(" ", missing)
	case f.Flag('0') && !x.IsInf():
		return sign + strings.Repeat("0", missing) + magnitude
	}
	return strings.Repeat(" ", missing) + sign + magnitude
}

// significand stands for 0.digits × 10^point. The digits have no zeros at either
// end, except that 0 is "0" with point 1.
type significand struct {
	digits string
	point  int
}

// significand returns the digits of a finite x, without sign.
func (x Number) significand() significand {
	if x.Sign() == 0 {
		return significand{digits: "0", point: 1}
	}
	all := string(x.appendDigits(nil))
	return significand{digits: strings.TrimRight(all, "0"), point: len(all) + int(x.exp)}
}

// fixed writes s with so many decimal places, which must be enough for its digits.
func (s significand) fixed(places int, alwaysPoint bool) string {
	whole := max(s.point, 1)
	digits := strings.Repeat("0", whole-s.point) + s.digits
	digits += strings.Repeat("0", whole+places-len(digits))
	if places == 0 && !alwaysPoint {
		return digits
	}
	return digits[:whole] + "." + digits[whole:]
}

// scientific writes s with one digit before the point, and an exponent.
func (s significand) scientific(places int, alwaysPoint bool, marker rune) string {
	mantissa := significand{digits: s.digits, point: 1}
	return fmt.Sprintf("%s%c%+03d", mantissa.fixed(places, alwaysPoint), marker, s.point-1)
}
