<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/slptrainer/SlpTrainer">
    <file>advice-card.ui</file>
    <file>author-editor.ui</file>
    <file>author-goals.ui</file>
    <file>author-lesson.ui</file>
    <file>author-narration.ui</file>
    <file>author-scenario.ui</file>
    <file>author-stage.ui</file>
    <file>author-step-row.ui</file>
    <file>author-step.ui</file>
    <file>author-topic.ui</file>
    <file>cell-sums.ui</file>
    <file>class-choice.ui</file>
    <file>class-order.ui</file>
    <file>class-page.ui</file>
    <file>class-status.ui</file>
    <file>contact-strip.ui</file>
    <file>controller-bar.ui</file>
    <file>ladder-view.ui</file>
    <file>lesson-card.ui</file>
    <file>machine-view.ui</file>
    <file>modbus-window.ui</file>
    <file>move-row.ui</file>
    <file>operator-panel.ui</file>
    <file>plant-dialog.ui</file>
    <file>plant-routines.ui</file>
    <file>plant-wiring.ui</file>
    <file>pendant.ui</file>
    <file>pending-bar.ui</file>
    <file>program-text.ui</file>
    <file>recording-dialog.ui</file>
    <file>recording-form.ui</file>
    <file>recording-layout.ui</file>
    <file>reminder.ui</file>
    <file>results-header.ui</file>
    <file>results-view.ui</file>
    <file>rung-editor.ui</file>
    <file>scope.ui</file>
    <file>setup-window.ui</file>
    <file>sheet.ui</file>
    <file>station-panel.ui</file>
    <file>tag-list-details.ui</file>
    <file>tag-list-row.ui</file>
    <file>tag-list.ui</file>
    <file>welcome-card.ui</file>
    <file>why-panel.ui</file>
    <file>window.ui</file>
    <file>work-area.ui</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file alias="manual/using.md">../docs/using.md</file>
    <file alias="manual/ladder-view.md">../docs/ladder-view.md</file>
    <file alias="manual/instructors-guide.md">../docs/instructors-guide.md</file>
    <file alias="manual/classroom.md">../docs/classroom.md</file>
    <file alias="manual/operators-page.md">../docs/operators-page.md</file>
    <file alias="manual/glossary.md">../docs/glossary.md</file>
    <file alias="manual/authoring.md">../docs/authoring.md</file>
    <file alias="manual/blocks.md">../docs/blocks.md</file>
    <file alias="manual/ladder.md">../docs/ladder.md</file>
    <file alias="manual/machine.md">../docs/machine.md</file>
    <file alias="manual/cell.md">../docs/cell.md</file>
    <file alias="manual/session-format.md">../docs/session-format.md</file>
    <file alias="manual/recordings.md">../docs/recordings.md</file>
    <file alias="manual/plant-programs.md">../docs/plant-programs.md</file>
    <file alias="manual/modbus.md">../docs/modbus.md</file>
    <file alias="manual/command-line.md">../docs/command-line.md</file>
    <file>style.css</file>
    <file>style-dark.css</file>
    <file>style-hc.css</file>
    <file>shaders/part.frag</file>
    <file>shaders/part.vert</file>
    <file alias="icons/scalable/apps/org.slptrainer.SlpTrainer.svg">icons/org.slptrainer.SlpTrainer.svg</file>
    <file alias="icons/scalable/actions/danger-symbolic.svg">icons/danger-symbolic.svg</file>
    <file alias="icons/scalable/actions/media-skip-backward-symbolic.svg">icons/media-skip-backward-symbolic.svg</file>
    <file alias="icons/scalable/actions/media-skip-forward-symbolic.svg">icons/media-skip-forward-symbolic.svg</file>
    <file alias="icons/scalable/actions/view-fullscreen-symbolic.svg">icons/view-fullscreen-symbolic.svg</file>
    <file alias="icons/scalable/actions/zoom-in-symbolic.svg">icons/zoom-in-symbolic.svg</file>
    <file alias="icons/scalable/actions/zoom-out-symbolic.svg">icons/zoom-out-symbolic.svg</file>
  </gresource>
</gresources>
