core_sources += files('findings.c', 'pages.c', 'report.c')
