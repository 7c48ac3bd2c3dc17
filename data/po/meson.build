# Always made again, since any source or lesson may have changed; that takes a fraction of a second.
template = custom_target('template',
  output: meson.project_name() + '.pot',
  command: [find_program('make-template'), '@OUTPUT@'],
  build_always_stale: true,
  build_by_default: get_option('tests'),
)

# Reading the list makes Meson configure again when a language is added.
import('fs').read('LINGUAS')
i18n.gettext(meson.project_name())
