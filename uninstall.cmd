@echo off
rem Removes what install.cmd installed, except Python itself.
call "%~dp0install.cmd" --remove %*
exit /b %ERRORLEVEL%
