"""The digests that name caches, and that say whether something has changed."""


def digest_of(*parts: bytes) -> bytes:
    import hashlib  # It loads OpenSSL, 4 MB that the language server can do without.

    whole = hashlib.blake2b(digest_size=16)
    for part in parts:
        whole.update(b"%d " % len(part))
        whole.update(part)
    return whole.digest()
