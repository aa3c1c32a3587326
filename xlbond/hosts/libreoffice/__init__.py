"""Live LibreOffice Calc. The other half of the bridge is outputs/vba/xlbond_calc.bas."""
