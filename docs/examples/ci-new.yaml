steps:
  - name: lint
    run: make lint
  - name: docs
    run: make docs
  - name: build
    run: make
  - name: test
    run: |
      make fixtures
      make check
