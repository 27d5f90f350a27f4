@echo off
rem Runs minitri from the folder that this script is installed in.
rem The jar itself says so if Java is too old.
setlocal
set "MINITRI_JAVA=java"
if defined JAVA_HOME set "MINITRI_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%MINITRI_JAVA%" goto run
if not defined JAVA_HOME where /q java <nul && goto run
>&2 echo minitri: cannot find Java; install Java 17 or later, or set JAVA_HOME
exit /b 2

:run
rem minitri prints UTF-8, so the console has that code page meanwhile. chcp would eat standard input.
set "MINITRI_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "MINITRI_CODE_PAGE=%%p"
if defined MINITRI_CODE_PAGE chcp 65001 <nul >nul
"%MINITRI_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\minitri.jar" %*
set "MINITRI_STATUS=%ERRORLEVEL%"
if defined MINITRI_CODE_PAGE chcp %MINITRI_CODE_PAGE% <nul >nul
exit /b %MINITRI_STATUS%
