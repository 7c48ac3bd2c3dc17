core_sources += files(
  'attempt-file.c',
  'attempt.c',
  'catalogue.c',
  'drill.c',
  'exercise.c',
  'goal.c',
  'lesson-step.c',
  'lesson.c',
  'measurement.c',
  'mistakes.c',
  'model-solution.c',
  'results.c',
  'score.c',
)

data_folder = meson.project_source_root() / 'data'
core_sources += gnome.compile_resources('training-data', data_folder / 'training.gresource.xml',
  source_dir: data_folder,
  c_name: 'training_data',
)[0]
