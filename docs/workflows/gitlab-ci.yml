# For .gitlab-ci.yml. Set the variable DOCDRIFT_PACKAGE to a git URL or a tarball of docdrift.
.docdrift:
  image: node:20
  before_script:
    - npm install --prefix .docdrift "$DOCDRIFT_PACKAGE"
    - export PATH="$PWD/.docdrift/node_modules/.bin:$PATH"

drift-patch:
  extends: .docdrift
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: "100"
  script:
    - docdrift check --since "$CI_MERGE_REQUEST_DIFF_BASE_SHA" --format gitlab --output drift.json --fail-on never
    - docdrift check --since "$CI_MERGE_REQUEST_DIFF_BASE_SHA"
  artifacts:
    when: always
    reports:
      codequality: drift.json

drift-nightly:
  extends: .docdrift
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"
  variables:
    GIT_DEPTH: "0"
  # The last run's report.json says what is new.
  cache:
    key: drift-report
    paths: [drift-report]
    when: always
  script:
    - >-
      docdrift report --out drift-report
      --url-template "$CI_PROJECT_URL/-/blob/{rev}/{path}#L{line}"
      --commit-url-template "$CI_PROJECT_URL/-/commit/{rev}"
  artifacts:
    when: always
    paths: [drift-report]
