; A second entry in the Start menu, which edits the clipboard.

!macro customInstall
  CreateShortCut "$SMPROGRAMS\${PRODUCT_NAME} Clipboard.lnk" "$INSTDIR\${APP_EXECUTABLE_FILENAME}" "-CLIP"
!macroend

!macro customUnInstall
  Delete "$SMPROGRAMS\${PRODUCT_NAME} Clipboard.lnk"
!macroend
