@echo off
rem Starts imp with the Java in JAVA_HOME, or else the one on the PATH, and with IMP_JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -XX:-UsePerfData -Xlog:disable %IMP_JAVA_OPTS% -jar "%~dp0..\lib\imp.jar" %*
exit /b %ERRORLEVEL%
