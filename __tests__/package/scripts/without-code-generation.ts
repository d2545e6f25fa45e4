// The differential and conformance suites, for Node's own test runner: Jest's sandbox ignores the flag.
import './node-test-globals';
import '../../differential/differential.test';
import '../../conformance/conformance.test';
