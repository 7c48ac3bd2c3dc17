<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-slp-trainer-session">
    <comment>SLP Trainer session</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.slptrainer.SlpTrainer"/>
    <glob pattern="*.slps"/>
  </mime-type>
</mime-info>
