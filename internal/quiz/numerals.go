package quiz

import (
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"pivotlab/internal/lpfile/source"
	"pivotlab/rational"
)

// A numeral is a way in which people write a number, and how to write it for the reader of expressions.
type numeral struct {
	pattern *regexp.Regexp
	plain   func(parts []string) string
}

const perCent = ` *(?:%|(?i:per ?cent)\b)`

var (
	fractionSigns = strings.NewReplacer(
		"½", " 1/2", "⅓", " 1/3", "⅔", " 2/3", "¼", " 1/4", "¾", " 3/4", "⅕", " 1/5", "⅖", " 2/5", "⅗", " 3/5", "⅘", " 4/5",
		"⅙", " 1/6", "⅚", " 5/6", "⅐", " 1/7", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8", "⅑", " 1/9", "⅒", " 1/10", "⁄", "/",
		"$", "", "€", "", "£", "")
	magnitudes = map[string]string{"thousand": "1000", "million": "1000000", "billion": "1000000000"}
	// A numeral does not begin within a name or another number.
	numeralAt    = func(pattern string) *regexp.Regexp { return regexp.MustCompile(`(^|[^\pL\pN_.,/'])(` + pattern + `)`) }
	thousands    = source.LazyPattern(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	finalPerCent = source.LazyPattern(perCent + ` *$`)
	decimals     = sync.OnceValue(func() *regexp.Regexp { return numeralAt(`\d*\.(\d+)`) })
	numerals     = sync.OnceValue(func() []numeral {
		return []numeral{
			{numeralAt(`\d+,[\d,.]*\d`), withoutCommas},
			{numeralAt(`[1-9]\d{0,2}(?:[ \x{a0}\x{202f}]\d{3})+\b(/?)`), withoutBlanks},
			{numeralAt(`(\d+) +(\d+/\d+)(\.?)`), mixedNumber},
			{numeralAt(`([\d.]+|\([\d+/]+\)) *(?i:(thousand|million|billion))\b`), func(parts []string) string {
				return "(" + parts[1] + "*" + magnitudes[strings.ToLower(parts[2])] + ")"
			}},
			{numeralAt(`([\d.]+|\([\d+/]+\))` + perCent), func(parts []string) string { return "(" + parts[1] + "/100)" }},
			{numeralAt(`(\d+) *(?:(?:\^|\*\*) *(\d+)(\.?)|([⁰¹²³⁴-⁹]+))`), power},
		}
	})
)

// plainNumbers rewrites such numbers as 3 3/8, 3⅜, $1,000, 2,5, 32 million, 40% and 2^6. What it does not know, it leaves.
func plainNumbers(text string) string {
	text = fractionSigns.Replace(text)
	for _, n := range numerals() {
		text = n.pattern.ReplaceAllStringFunc(text, func(match string) string {
			parts := n.pattern.FindStringSubmatch(match)
			return parts[1] + n.plain(parts[2:])
		})
	}
	return text
}

func withoutCommas(parts []string) string {
	switch text := parts[0]; {
	case thousands().MatchString(text):
		return strings.ReplaceAll(text, ",", "")
	case strings.Count(text, ",") == 1 && !strings.Contains(text, "."):
		return strings.Replace(text, ",", ".", 1)
	default:
		return text
	}
}

// withoutBlanks joins 10 000, but leaves 3 100/101, which is a mixed number.
func withoutBlanks(parts []string) string {
	if parts[1] != "" {
		return parts[0]
	}
	return strings.Join(strings.Fields(parts[0]), "")
}

func mixedNumber(parts []string) string {
	if !isProperFraction(parts[2]) || parts[3] != "" {
		return parts[0]
	}
	return "(" + parts[1] + "+" + parts[2] + ")"
}

// power works out a whole number's power, if that is small enough to be written.
func power(parts []string) string {
	const mostDigits = 100
	exponent, err := strconv.Atoi(parts[2] + norm.NFKC.String(parts[4]))
	if err != nil || parts[3] != "" || exponent > mostDigits/len(parts[1]) {
		return parts[0]
	}
	base, _ := new(big.Int).SetString(parts[1], 10)
	return "(" + base.Exp(base, big.NewInt(int64(exponent)), nil).String() + ")"
}

func isProperFraction(text string) bool {
	above, below, _ := strings.Cut(text, "/")
	x, err := rational.Parse(text)
	return isDigits(above) && isDigits(below) && err == nil && x.Sign() > 0 && x.Floor().IsZero()
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// splitRow parts a row into as many numbers as are wanted, if there is a way. joined lists the mixed numbers that this took.
func splitRow(typed string, wanted int) (cells, joined []string) {
	at := func(separators ...string) []string {
		text := typed
		for _, s := range separators {
			text = strings.ReplaceAll(text, s, "\n")
		}
		var found []string
		for cell := range strings.SplitSeq(text, "\n") {
			if cell = strings.TrimSpace(cell); cell != "" {
				found = append(found, cell)
			}
		}
		return found
	}
	plain, withCommas := at("|", ";", ",", " ", "\t"), at("|", ";", ", ", " ", "\t")
	for _, cells := range [][]string{plain, withCommas, at("|", ";", ", "), at("|", ";", ",")} {
		if len(cells) == wanted {
			return cells, nil
		}
	}
	for _, cell := range withCommas {
		last := len(cells) - 1
		if last >= 0 && isWholePart(cells[last]) && isProperFraction(strings.TrimSpace(fractionSigns.Replace(cell))) {
			cells[last] += " " + cell
			joined = append(joined, cells[last])
		} else {
			cells = append(cells, cell)
		}
	}
	if len(cells) != wanted {
		return plain, nil
	}
	return cells, joined
}

func isWholePart(cell string) bool {
	digits := strings.TrimLeft(cell, "-−+")
	return isDigits(digits) && digits[0] != '0'
}
