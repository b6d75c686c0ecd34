<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-schumann-study">
    <comment>Schumann Lab study</comment>
    <sub-class-of type="application/json"/>
    <icon name="schumann-lab"/>
    <glob pattern="*.schumann"/>
  </mime-type>
</mime-info>
