@echo off
rem Runs Graunt from the jars in lib.
rem   JAVA_HOME    chooses the Java, of version 17 or later
rem   GRAUNT_OPTS  adds options for it, such as -Xmx8g
setlocal

set "GRAUNT_JAVA=java"
if defined JAVA_HOME set "GRAUNT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%GRAUNT_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo Graunt needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
exit /b 1

:run
"%GRAUNT_JAVA%" "@%~dp0jit.options" --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -XX:MaxRAMPercentage=70 -Dfile.encoding=UTF-8 %GRAUNT_OPTS% -cp "%~dp0lib\*" org.graunt.runner.Main %*
exit /b %ERRORLEVEL%
