i18n = import('i18n')
share = get_option('datadir')
subdir('po')

install_man('man/slp-trainer-cli.1')
install_subdir(meson.project_source_root() / 'docs',
  install_dir: share / 'doc' / meson.project_name(),
  strip_directory: true,
)

if get_option('window')
  install_man('man/slp-trainer.1')
  install_data('package' / app_id + '.xml', install_dir: share / 'mime/packages')
  install_data(meson.project_source_root() / 'resources/icons' / app_id + '.svg',
    install_dir: share / 'icons/hicolor/scalable/apps',
  )
  desktop_entry = i18n.merge_file(
    input: 'package' / app_id + '.desktop.in',
    output: app_id + '.desktop',
    type: 'desktop',
    po_dir: 'po',
    install: true,
    install_dir: share / 'applications',
  )
  metainfo = i18n.merge_file(
    input: 'package' / app_id + '.metainfo.xml.in',
    output: app_id + '.metainfo.xml',
    po_dir: 'po',
    install: true,
    install_dir: share / 'metainfo',
  )

  # A package leaves these to its triggers.
  foreach tool, folder : {'update-mime-database': 'mime', 'update-desktop-database': 'applications'}
    program = find_program(tool, required: false)
    if program.found()
      meson.add_install_script(program, get_option('prefix') / share / folder, skip_if_destdir: true)
    endif
  endforeach
endif
