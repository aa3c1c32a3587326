@echo off
rem Installs xlbond and its Excel add-in for this user. It finds a Python, and leaves the rest to
rem scripts\windows_setup.py. It has no labels, because cmd misses them in a file with LF line ends.
setlocal
set SETUP="%~dp0scripts\windows_setup.py"
set OWN_PYTHON="%LOCALAPPDATA%\Programs\Python\Python312\python.exe"
set PYTHON=

call py -3 -I %SETUP% --try-python >nul 2>nul
if "%ERRORLEVEL%"=="0" set PYTHON=py -3
if not defined PYTHON call python -I %SETUP% --try-python >nul 2>nul
if not defined PYTHON if "%ERRORLEVEL%"=="0" set PYTHON=python

if not defined PYTHON if not exist %OWN_PYTHON% if not "%~1"=="--remove" echo Installing Python for this user.
if not defined PYTHON if not exist %OWN_PYTHON% if not "%~1"=="--remove" call winget install --exact --id Python.Python.3.12 --source winget --scope user --architecture x64
if not defined PYTHON if exist %OWN_PYTHON% set PYTHON=%OWN_PYTHON%

if not defined PYTHON echo xlbond needs 64-bit Python 3.11 or later, and not the Microsoft Store edition.
if not defined PYTHON echo Install it from python.org, which needs no administrator, and run this again.
if not defined PYTHON exit /b 2

%PYTHON% -I %SETUP% %*
exit /b %ERRORLEVEL%
