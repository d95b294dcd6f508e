// Package qr draws a link as a QR code, on the device.
package qr

import "github.com/daydoi/daydoi/internal/qr"

// SVG returns the code as an <svg> element. It fails if the text is too long for one.
func SVG(text string) (string, error) {
	code, err := qr.Encode(text)
	if err != nil {
		return "", err
	}
	return code.SVG(), nil
}
