// Package schema holds the JSON documents that the commands print. Fields may be
// added to them, but none renamed or removed.
package schema

import (
	"bytes"
	"encoding/json"
)

// Version is the version of every JSON document that the program writes.
const Version = 1

// list returns a copy of notes that is written as [] and not as null if it is empty.
func list(notes []string) []string { return append([]string{}, notes...) }

// Marshal is [json.Marshal], but leaves <, > and & as they are, so that a relation can be read.
func Marshal[T any](value T) ([]byte, error) { return MarshalIndent(value, "") }

// MarshalIndent is [Marshal] with one field to a line, unless the indent is empty.
func MarshalIndent[T any](value T, indent string) ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetIndent("", indent)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSuffix(b.Bytes(), []byte("\n")), err
}

// An Object is a JSON object whose keys keep their order.
type Object[T any] struct {
	Keys   []string
	Values []T
}

// Named pairs names with values. With no values the result is nil, and a field for it is left out.
func Named[T any](names []string, values []T) *Object[T] {
	if values == nil {
		return nil
	}
	return &Object[T]{names, values}
}

// MarshalJSON writes the keys in order.
func (o Object[T]) MarshalJSON() ([]byte, error) {
	var b bytes.Buffer
	b.WriteByte('{')
	for k, key := range o.Keys {
		pair, err := Marshal(map[string]T{key: o.Values[k]})
		if err != nil {
			return nil, err
		}
		if k > 0 {
			b.WriteByte(',')
		}
		b.Write(pair[1 : len(pair)-1])
	}
	b.WriteByte('}')
	return b.Bytes(), nil
}
