package engine

func doBatch(Job) (Reply, error) { return Reply{}, nil }
