<?xml version="1.0" encoding="UTF-8"?>
<!-- Without this, JSBML leaves a jsbml.log in the working folder. -->
<Configuration status="off">
  <Loggers>
    <Root level="off"/>
  </Loggers>
</Configuration>
