steps:
  - name: build
    run: make
  - name: test
    run: |
      make fixtures
      make test
  - name: docs
    run: make docs
