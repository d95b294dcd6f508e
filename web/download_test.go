package web

import (
	"encoding/base64"
)

// download taps an element and returns the file that the page then offers.
func (p *tab) download(selector string) (name string, content []byte) {
	p.t.Helper()
	p.run(`window.offered = null; const click = HTMLAnchorElement.prototype.click, create = URL.createObjectURL, blobs = {};
		URL.createObjectURL = (blob) => { const address = create(blob); blobs[address] = blob; return address };
		HTMLAnchorElement.prototype.click = function () {
			HTMLAnchorElement.prototype.click = click; URL.createObjectURL = create;
			const reader = new FileReader();
			reader.onload = () => { offered = [this.download, reader.result.split("base64,")[1] ?? ""] };
			reader.readAsDataURL(blobs[this.href]);
		}`)
	p.tap(selector)
	p.wait("window.offered")
	offered := eval[[2]string](p, "offered")
	content, err := base64.StdEncoding.DecodeString(offered[1])
	p.must(nil, err)
	return offered[0], content
}
