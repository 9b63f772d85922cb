@echo off
rem greenbar-batch, run by the Node that is inside Greenbar.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0Greenbar.exe" "%~dp0resources\app.asar\dist\batch.cjs" %*
exit /b %errorlevel%
