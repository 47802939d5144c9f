"""The release. Caches are keyed on it."""

VERSION = "0.1.0"
