;; What test_emacs.py does, in a user's terms.  -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)

(defun editor-wait (condition)
  (let ((deadline (+ (float-time) (string-to-number (or (getenv "WORDMEND_TEST_PATIENCE") "240")))))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Still waiting, with %S" (mapcar #'flymake-diagnostic-text (flymake-diagnostics))))
      (accept-process-output nil 0.05))))

(defun editor-underlined ()
  (mapcar (lambda (it) (buffer-substring-no-properties (overlay-start it) (overlay-end it)))
          (sort (seq-filter (lambda (it) (overlay-get it 'flymake-diagnostic))
                            (overlays-in (point-min) (point-max)))
                (lambda (a b) (< (overlay-start a) (overlay-start b))))))

(defun editor-expect (&rest words)
  ;; In batch mode Emacs is never idle, so this does what its idle timers would.
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (editor-wait (lambda () (equal (editor-underlined) words))))

(defun editor-choose (word title)
  (goto-char (point-min))
  (search-forward word)
  (goto-char (match-beginning 0))
  (let ((completing-read-function (lambda (&rest _) title))
        (eglot-confirm-server-initiated-edits nil)
        (last-nonmenu-event t))
    (call-interactively #'eglot-code-actions)))

(defun editor-open (name)
  (switch-to-buffer (find-file name))
  (let ((eglot-sync-connect t) (eglot-connect-timeout 3600))
    (apply #'eglot (eglot--guess-contact))))
