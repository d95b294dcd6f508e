package web

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// firefox is driven through Marionette, its built-in protocol: a length, a colon and JSON.
type firefox struct {
	t          *testing.T
	connection net.Conn
	replies    *bufio.Reader
}

func openFirefox(t *testing.T) *firefox {
	t.Helper()
	names := []string{"firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"}
	i := slices.IndexFunc(names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if i < 0 {
		t.Fatal("there is no Firefox; `make test` installs it")
	}
	profile, err := os.MkdirTemp("", "daydoi-firefox-")
	if err != nil {
		t.Fatal(err)
	}
	const preferences = `user_pref("marionette.port", 0); user_pref("network.dns.disabled", true); user_pref("network.manage-offline-status", false);`
	command := exec.Command(names[i], "--headless", "--marionette", "--no-remote", "--profile", profile)
	command.Env = append(os.Environ(), "HOME="+profile)
	if os.WriteFile(filepath.Join(profile, "user.js"), []byte(preferences), 0o644) != nil || command.Start() != nil {
		t.Fatal("Firefox did not start")
	}
	t.Cleanup(func() {
		_ = command.Process.Kill()
		_ = command.Wait()
		_ = os.RemoveAll(profile) // its child processes may still be writing there
	})
	f := &firefox{t: t}
	f.until("Firefox listens", func() bool {
		port, _ := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		f.connection, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		return err == nil
	})
	f.replies = bufio.NewReader(f.connection)
	f.read()
	f.must("NewSession", `{}`)
	return f
}

func (f *firefox) until(what string, holds func() bool) {
	f.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			f.t.Fatalf("never true: %s", what)
		}
	}
}

func (f *firefox) read() []byte {
	var length int
	_ = f.connection.SetDeadline(time.Now().Add(patience))
	_, err := fmt.Fscanf(f.replies, "%d:", &length)
	reply := make([]byte, length)
	if _, short := io.ReadFull(f.replies, reply); err != nil || short != nil {
		f.t.Fatal("Firefox did not answer:", err, short)
	}
	return reply
}

func (f *firefox) send(command, parameters string) (value json.RawMessage, failure string) {
	message := `[0,1,"WebDriver:` + command + `",` + parameters + `]`
	_, _ = fmt.Fprintf(f.connection, "%d:%s", len(message), message) // read reports a lost connection
	var reply [4]json.RawMessage
	var result struct{ Value json.RawMessage }
	if err := json.Unmarshal(f.read(), &reply); err != nil || string(reply[2]) != "null" {
		return nil, fmt.Sprint(err, string(reply[2]))
	}
	_ = json.Unmarshal(reply[3], &result) // some commands have no value
	return result.Value, ""
}

func (f *firefox) must(command, parameters string) json.RawMessage {
	f.t.Helper()
	value, failure := f.send(command, parameters)
	if failure != "" {
		f.t.Fatalf("%s %s: %s", command, parameters, failure)
	}
	return value
}

func script(statements string) string {
	return `{"args":[],"script":` + quote(shorthand+statements) + `}`
}

func (f *firefox) wait(condition string) {
	f.t.Helper()
	f.until(condition, func() bool {
		value, _ := f.send("ExecuteScript", script("return Boolean("+condition+")"))
		return string(value) == "true"
	})
}

func (f *firefox) open(address string) {
	f.t.Helper()
	f.must("Navigate", `{"url":"about:blank"}`)
	f.must("Navigate", `{"url":`+quote(address)+`}`)
	f.wait(started)
}

func (f *firefox) act(command, selector, text string) {
	f.t.Helper()
	f.wait("$(" + quote(selector) + ")")
	var element map[string]string
	found := f.must("ExecuteScript", script(`const e = $(`+quote(selector)+`); e.scrollIntoView({block: "center"}); return e`))
	if err := json.Unmarshal(found, &element); err != nil {
		f.t.Fatal(err)
	}
	for _, id := range element {
		f.must(command, `{"id":`+quote(id)+`,"text":`+quote(text)+`}`)
	}
}

func TestTheMainFlowInFirefox(t *testing.T) {
	const erase = "\ue010\ue003\ue003\ue003" // End, and Backspace three times
	host := startHost(t, "/")
	host.publish(publishedSite(t))
	f := openFirefox(t)
	f.open(host.address + weakColumn)
	f.wait(`$("[data-offline=ready]") && $("[data-verdict=fail]") && $(".sheet math")`)

	host.Close()
	f.open(host.address + "?zarsrc=30" + weakColumn)
	f.act("ElementSendKeys", field("N"), erase+"9 T")
	f.wait(`$("[data-verdict=pass]") && Math.abs($(".verdict").dataset.utilisation - 9 * 9.80665 / 97.0002) < 1e-5`)
	f.act("ElementClick", "#share", "")
	f.wait(`$("#link").value.includes("&N=88.25985&")`)
	var link string
	if err := json.Unmarshal(f.must("ExecuteScript", script(`return $("#link").value`)), &link); err != nil {
		t.Fatal(err)
	}
	f.open(link)
	f.wait(`$("[data-verdict=pass]") && $(".sheet").textContent.includes("88,25985")`)
	f.open(host.address + longBeam)
	f.wait(`$(".sheet")?.textContent.includes("−36")`)

	f.open(onDisk(t, theOneFile(t)) + weakColumn)
	f.wait(`$("[data-verdict=fail]")`)
}
