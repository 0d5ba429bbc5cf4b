@echo off
rem Runs equidyn from an unpacked release.
rem   JAVA_HOME  the Java to use, 17 or newer (default: the java on the PATH)
rem   JAVA_OPTS  options for the JVM, such as -Xmx512m
rem Delayed expansion would eat the ! of a condition.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto home
set "EQUIDYN_JAVA=java.exe"
where /q java.exe && goto run
echo equidyn: java was not found: install Java, 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:home
set "EQUIDYN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%EQUIDYN_JAVA%" goto run
echo equidyn: JAVA_HOME has no bin\java.exe 1>&2
exit /b 2

:run
rem OpenJ9 has no such log, and warns of the option.
set "EQUIDYN_LOG=-Xlog:disable -Xlog:all=warning:stderr"
for %%j in ("%EQUIDYN_JAVA%") do if exist "%%~dp$PATH:jj9vm\" set "EQUIDYN_LOG="
if exist "%EQUIDYN_JAVA%\..\j9vm\" set "EQUIDYN_LOG="
"%EQUIDYN_JAVA%" -XX:-UsePerfData -XX:+DisplayVMOutputToStderr %EQUIDYN_LOG% %JAVA_OPTS% -jar "%~dp0..\lib\equidyn.jar" %*
exit /b %ERRORLEVEL%
