package input

import "iter"

// fieldSet has a bit for each place in a form. Places 64 apart share one, so it may hold too many but never too few.
type fieldSet uint64

func (s *fieldSet) add(place int) { *s |= 1 << (uint(place) % 64) }

// reading is all that the value of a field came from: its entry, and the earlier fields that were consulted.
type reading struct {
	entry, next Entry
	consulted   fieldSet
}

// Reread is ReadEach for one document after another, as in a batch, whose rows differ in few entries.
// It starts from values that were released, and reads only the fields whose entry or whose consulted fields have changed.
// So nothing may alter the values.
func (f *Form) Reread(entries iter.Seq2[string, Entry]) *Values {
	v, ok := f.released.Get().(*Values)
	if !ok {
		v = &Values{form: f, all: make([]Value, len(f.fields)), readings: make([]reading, len(f.fields))}
	}
	var unknown []string
	for key, entry := range entries {
		if i := f.index.Find(key); i >= 0 {
			v.readings[i].next = entry
		} else {
			unknown = append(unknown, key)
		}
	}
	var changed fieldSet
	all := v.all
	for i := range all {
		value, last := &all[i], &v.readings[i]
		if value.Field == nil || value.Rows != nil || last.consulted&changed != 0 || last.next != last.entry {
			*value, *last = Value{}, reading{entry: last.next}
			value.hold(last.entry)
			v.consulted = &last.consulted
			v.readField(all, i)
			changed.add(i)
		}
		last.next = Entry{}
	}
	if v.all, v.consulted, v.Unknown = all, nil, nil; unknown != nil {
		v.reportUnknown(unknown)
	}
	return v
}

// Release hands the values from Reread to a later call of it. Nothing may use them afterwards.
func (v *Values) Release() {
	if v.readings != nil {
		v.form.released.Put(v)
	}
}
