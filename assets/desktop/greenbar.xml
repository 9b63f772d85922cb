<?xml version="1.0" encoding="UTF-8"?>
<!-- The installers for Windows and macOS take their file types from here too. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-cobol">
    <comment>COBOL source</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.cbl"/>
    <glob pattern="*.cob"/>
    <glob pattern="*.cobol"/>
    <glob pattern="*.cpy"/>
  </mime-type>
  <mime-type type="text/x-jcl">
    <comment>JCL</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.jcl"/>
    <glob pattern="*.cntl"/>
  </mime-type>
  <mime-type type="text/x-rexx">
    <comment>REXX program</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.rexx"/>
    <glob pattern="*.rex"/>
  </mime-type>
  <mime-type type="text/x-pli">
    <comment>PL/I source</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.pli"/>
    <glob pattern="*.pl1"/>
  </mime-type>
  <mime-type type="text/x-hlasm">
    <comment>Mainframe assembler source</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.hlasm"/>
    <glob pattern="*.mlc"/>
  </mime-type>
</mime-info>
