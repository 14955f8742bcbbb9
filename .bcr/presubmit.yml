bcr_test_module:
  module_path: examples
  matrix:
    platform: [debian11, macos, windows]
    bazel: [7.x, 8.x, 9.x]
  tasks:
    run_tests:
      name: Test the examples
      platform: ${{ platform }}
      bazel: ${{ bazel }}
      test_targets: ['//...']
