core_sources += files('connection.c', 'map.c', 'remote-panel.c', 'request.c', 'server.c')
