package formulation

import (
	"strings"

	"pivotlab/internal/lpfile/source"
)

// signedName matches x⁺, x^+ and x^{+}, and x+ where no term follows the sign.
var signedName = source.LazyPattern(`(?m)(\pL[\pL\pN_]*)(?:([⁺⁻]|\^[-−+]|\^\{[-−+]\})|([-−+])([ \t]*(?:[-−+=<>≤≥,;)]|$)))`)

// SpellParts renames x+ and x-, which a problem file cannot hold, to x_plus and x_minus.
// It leaves alone a name that does not occur with both signs.
func SpellParts(text string) string {
	parts := func(match string) (stem, suffix, rest string) {
		groups := signedName().FindStringSubmatch(match)
		if strings.ContainsAny(groups[2]+groups[3], "+⁺") {
			return groups[1], "_plus", groups[4]
		}
		return groups[1], "_minus", groups[4]
	}
	found := map[string]bool{}
	for _, match := range signedName().FindAllString(text, -1) {
		stem, suffix, _ := parts(match)
		found[stem+suffix] = !strings.Contains(text, stem+suffix)
	}
	return signedName().ReplaceAllStringFunc(text, func(match string) string {
		stem, suffix, rest := parts(match)
		if !found[stem+"_plus"] || !found[stem+"_minus"] {
			return match
		}
		return stem + suffix + rest
	})
}
