@echo off
rem Starts Node from the runfiles tree, or from the manifest where there is no tree.
setlocal EnableExtensions DisableDelayedExpansion
if exist "%~f0.runfiles" set "RUNFILES_DIR=%~f0.runfiles"
if exist "%~f0.runfiles_manifest" set "RUNFILES_MANIFEST_FILE=%~f0.runfiles_manifest"
if not defined RUNFILES_DIR set "RUNFILES_DIR=%TEST_SRCDIR%"
if not defined RUNFILES_MANIFEST_FILE set "RUNFILES_MANIFEST_FILE=%RUNFILES_DIR%\MANIFEST"
set "RUNFILES_MANIFEST_FILE=%RUNFILES_MANIFEST_FILE:/=\%"

call :locate {{NODE}}
if not defined DX_FOUND exit /b 127
set "DX_NODE=%DX_FOUND:/=\%"
call :locate {{SCRIPT}}
if not defined DX_FOUND exit /b 127
rem Under "bazel run", paths start where the user stands. A test, or a call from another program, stays.
if exist "%~f0.runfiles_manifest" if not defined TEST_SRCDIR if defined BUILD_WORKING_DIRECTORY cd /d "%BUILD_WORKING_DIRECTORY%"
"%DX_NODE%" "%DX_FOUND%" {{ARGUMENTS}} %*
exit /b %ERRORLEVEL%

:locate
set "DX_FOUND=%RUNFILES_DIR%\%~1"
if exist "%DX_FOUND%" exit /b 0
set "DX_KEY=%~1"
call :read_manifest
if not defined DX_FOUND goto missing
if exist "%DX_FOUND%" exit /b 0

rem The manifest is in UTF-8, and cmd has read it in the console's code page.
set "DX_PAGE="
for /f "tokens=2 delims=:." %%a in ('%SystemRoot%\System32\chcp.com') do set "DX_PAGE=%%a"
if defined DX_PAGE %SystemRoot%\System32\chcp.com 65001 <nul >nul 2>nul
call :read_manifest
if defined DX_PAGE %SystemRoot%\System32\chcp.com %DX_PAGE% <nul >nul 2>nul
if exist "%DX_FOUND%" exit /b 0

rem With no console the code page cannot be changed, so the folders whose names were misread are looked for.
for /f "tokens=1,* delims=/" %%a in ("%DX_FOUND:\=/%") do (
  set "DX_FOLDER=%%a"
  set "DX_REST=%%b"
)
set "DX_MATCHES="
call :search
if "%DX_MATCHES%"=="x" exit /b 0

:missing
set "DX_FOUND="
echo "%DX_KEY%" is not among the runfiles 1>&2
exit /b 0

:read_manifest
set "DX_FOUND="
for /f "usebackq tokens=1,* delims= " %%a in ("%RUNFILES_MANIFEST_FILE%") do if "%%a"=="%DX_KEY%" set "DX_FOUND=%%b"
exit /b 0

rem Looks for the path DX_REST in DX_FOLDER. A name that is not plain ASCII may stand for any other such name.
:search
if exist "%DX_FOLDER%\%DX_REST%" goto match
for /f "tokens=1,* delims=/" %%a in ("%DX_REST%") do (
  set "DX_NAME=%%a"
  set "DX_REST=%%b"
)
if not defined DX_REST exit /b 0
if not exist "%DX_FOLDER%\%DX_NAME%" goto misread
set "DX_FOLDER=%DX_FOLDER%\%DX_NAME%"
goto search

:misread
call :check_name
if not defined DX_ODD exit /b 0
pushd "%DX_FOLDER%\"
if errorlevel 1 exit /b 0
for /d %%d in (*) do (
  set "DX_NAME=%%d"
  set "DX_FOLDER=%%~fd"
  set "DX_REST=%DX_REST%"
  call :check_name
  if defined DX_ODD call :search
)
popd
exit /b 0

:check_name
set "DX_ODD="
for /f "delims=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.+~@- " %%a in ("%DX_NAME%") do set "DX_ODD=1"
exit /b 0

:match
set "DX_FOUND=%DX_FOLDER%\%DX_REST%"
set "DX_MATCHES=%DX_MATCHES%x"
exit /b 0
