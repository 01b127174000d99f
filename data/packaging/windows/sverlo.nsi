; Installs for the present user alone, so it needs no administrator. build-windows defines VERSION, FOLDER (the files),
; REMOVALS (a line to remove each of them), ICON, KILOBYTES and OUTPUT.
Target amd64-unicode
Name "Sverlo"
OutFile "${OUTPUT}"
RequestExecutionLevel user
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\Sverlo"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Sverlo"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\bin\sverlo.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Russian

LangString ProjectType ${LANG_ENGLISH} "Sverlo project"
LangString ProjectType ${LANG_RUSSIAN} "Проект Sverlo"

!macro AnnounceTypes
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Sverlo.lnk" "$INSTDIR\bin\sverlo.exe"

    WriteRegStr HKCU "Software\Classes\.sverlo" "" "Sverlo.Project"
    WriteRegStr HKCU "Software\Classes\Sverlo.Project" "" "$(ProjectType)"
    WriteRegStr HKCU "Software\Classes\Sverlo.Project\DefaultIcon" "" "$INSTDIR\bin\sverlo.exe,0"
    WriteRegStr HKCU "Software\Classes\Sverlo.Project\shell\open\command" "" '"$INSTDIR\bin\sverlo.exe" "%1"'
    !insertmacro AnnounceTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Sverlo"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\bin\sverlo.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; Only what was installed is removed. Projects stay even in this folder, and so do the user's library and settings.
Section Uninstall
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Sverlo.lnk"

    ReadRegStr $0 HKCU "Software\Classes\.sverlo" ""
    StrCmp $0 "Sverlo.Project" 0 +2
    DeleteRegKey HKCU "Software\Classes\.sverlo"
    DeleteRegKey HKCU "Software\Classes\Sverlo.Project"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro AnnounceTypes
SectionEnd
