package main

type siteCommand struct{}
type serveCommand struct{}
