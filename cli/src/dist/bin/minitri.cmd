@echo off
rem Runs minitri from the folder that this script is installed in.
setlocal
set "MINITRI_JAVA=java"
if defined JAVA_HOME set "MINITRI_JAVA=%JAVA_HOME%\bin\java.exe"
"%MINITRI_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\minitri.jar" %*
exit /b %ERRORLEVEL%
