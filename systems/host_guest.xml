<ForceField>
  <AtomTypes>
    <Type name="HST-C1" class="HST-C1" element="C" mass="14" />
    <Type name="HST-C2" class="HST-C2" element="C" mass="14" />
    <Type name="HST-C3" class="HST-C3" element="C" mass="14" />
    <Type name="HST-C4" class="HST-C4" element="C" mass="14" />
    <Type name="HST-C5" class="HST-C5" element="C" mass="14" />
    <Type name="HST-C6" class="HST-C6" element="C" mass="14" />
    <Type name="HST-C7" class="HST-C7" element="C" mass="14" />
    <Type name="HST-C8" class="HST-C8" element="C" mass="14" />
    <Type name="HST-C9" class="HST-C9" element="C" mass="14" />
    <Type name="HST-C10" class="HST-C10" element="C" mass="14" />
    <Type name="HST-C11" class="HST-C11" element="C" mass="14" />
    <Type name="HST-C12" class="HST-C12" element="C" mass="14" />
    <Type name="HST-C13" class="HST-C13" element="C" mass="14" />
    <Type name="HST-C14" class="HST-C14" element="C" mass="14" />
    <Type name="HST-C15" class="HST-C15" element="C" mass="14" />
    <Type name="HST-C16" class="HST-C16" element="C" mass="14" />
    <Type name="GST-O" class="GST-O" element="O" mass="16" />
    <Type name="GST-C" class="GST-C" element="C" mass="14" />
    <Type name="GST-N" class="GST-N" element="N" mass="16" />
  </AtomTypes>
  <Residues>
    <Residue name="HST">
      <Atom name="C1" type="HST-C1" />
      <Atom name="C2" type="HST-C2" />
      <Atom name="C3" type="HST-C3" />
      <Atom name="C4" type="HST-C4" />
      <Atom name="C5" type="HST-C5" />
      <Atom name="C6" type="HST-C6" />
      <Atom name="C7" type="HST-C7" />
      <Atom name="C8" type="HST-C8" />
      <Atom name="C9" type="HST-C9" />
      <Atom name="C10" type="HST-C10" />
      <Atom name="C11" type="HST-C11" />
      <Atom name="C12" type="HST-C12" />
      <Atom name="C13" type="HST-C13" />
      <Atom name="C14" type="HST-C14" />
      <Atom name="C15" type="HST-C15" />
      <Atom name="C16" type="HST-C16" />
      <Bond atomName1="C1" atomName2="C2" />
      <Bond atomName1="C1" atomName2="C3" />
      <Bond atomName1="C1" atomName2="C4" />
      <Bond atomName1="C1" atomName2="C5" />
      <Bond atomName1="C1" atomName2="C6" />
      <Bond atomName1="C2" atomName2="C3" />
      <Bond atomName1="C2" atomName2="C6" />
      <Bond atomName1="C2" atomName2="C7" />
      <Bond atomName1="C2" atomName2="C8" />
      <Bond atomName1="C2" atomName2="C16" />
      <Bond atomName1="C3" atomName2="C4" />
      <Bond atomName1="C3" atomName2="C8" />
      <Bond atomName1="C3" atomName2="C9" />
      <Bond atomName1="C3" atomName2="C10" />
      <Bond atomName1="C4" atomName2="C5" />
      <Bond atomName1="C4" atomName2="C10" />
      <Bond atomName1="C4" atomName2="C11" />
      <Bond atomName1="C4" atomName2="C12" />
      <Bond atomName1="C5" atomName2="C6" />
      <Bond atomName1="C5" atomName2="C12" />
      <Bond atomName1="C5" atomName2="C13" />
      <Bond atomName1="C5" atomName2="C14" />
      <Bond atomName1="C6" atomName2="C14" />
      <Bond atomName1="C6" atomName2="C15" />
      <Bond atomName1="C6" atomName2="C16" />
      <Bond atomName1="C7" atomName2="C8" />
      <Bond atomName1="C7" atomName2="C16" />
      <Bond atomName1="C8" atomName2="C9" />
      <Bond atomName1="C9" atomName2="C10" />
      <Bond atomName1="C10" atomName2="C11" />
      <Bond atomName1="C11" atomName2="C12" />
      <Bond atomName1="C12" atomName2="C13" />
      <Bond atomName1="C13" atomName2="C14" />
      <Bond atomName1="C14" atomName2="C15" />
      <Bond atomName1="C15" atomName2="C16" />
    </Residue>
    <Residue name="GST">
      <Atom name="O" type="GST-O" />
      <Atom name="C" type="GST-C" />
      <Atom name="N" type="GST-N" />
      <Bond atomName1="O" atomName2="C" />
      <Bond atomName1="C" atomName2="N" />
    </Residue>
  </Residues>
  <HarmonicBondForce>
    <Bond type1="HST-C1" type2="HST-C2" length="0.233897" k="50000" />
    <Bond type1="HST-C1" type2="HST-C3" length="0.233897" k="50000" />
    <Bond type1="HST-C1" type2="HST-C4" length="0.233897" k="50000" />
    <Bond type1="HST-C1" type2="HST-C5" length="0.233897" k="50000" />
    <Bond type1="HST-C1" type2="HST-C6" length="0.233897" k="50000" />
    <Bond type1="HST-C2" type2="HST-C3" length="0.262948" k="50000" />
    <Bond type1="HST-C2" type2="HST-C6" length="0.262948" k="50000" />
    <Bond type1="HST-C2" type2="HST-C7" length="0.233897" k="50000" />
    <Bond type1="HST-C2" type2="HST-C8" length="0.271271" k="50000" />
    <Bond type1="HST-C2" type2="HST-C16" length="0.271271" k="50000" />
    <Bond type1="HST-C3" type2="HST-C4" length="0.262948" k="50000" />
    <Bond type1="HST-C3" type2="HST-C8" length="0.271271" k="50000" />
    <Bond type1="HST-C3" type2="HST-C9" length="0.233897" k="50000" />
    <Bond type1="HST-C3" type2="HST-C10" length="0.271271" k="50000" />
    <Bond type1="HST-C4" type2="HST-C5" length="0.262948" k="50000" />
    <Bond type1="HST-C4" type2="HST-C10" length="0.271271" k="50000" />
    <Bond type1="HST-C4" type2="HST-C11" length="0.233897" k="50000" />
    <Bond type1="HST-C4" type2="HST-C12" length="0.271271" k="50000" />
    <Bond type1="HST-C5" type2="HST-C6" length="0.262948" k="50000" />
    <Bond type1="HST-C5" type2="HST-C12" length="0.271271" k="50000" />
    <Bond type1="HST-C5" type2="HST-C13" length="0.233897" k="50000" />
    <Bond type1="HST-C5" type2="HST-C14" length="0.271271" k="50000" />
    <Bond type1="HST-C6" type2="HST-C14" length="0.271271" k="50000" />
    <Bond type1="HST-C6" type2="HST-C15" length="0.233897" k="50000" />
    <Bond type1="HST-C6" type2="HST-C16" length="0.271271" k="50000" />
    <Bond type1="HST-C7" type2="HST-C8" length="0.227396" k="50000" />
    <Bond type1="HST-C7" type2="HST-C16" length="0.227396" k="50000" />
    <Bond type1="HST-C8" type2="HST-C9" length="0.227396" k="50000" />
    <Bond type1="HST-C9" type2="HST-C10" length="0.227396" k="50000" />
    <Bond type1="HST-C10" type2="HST-C11" length="0.227396" k="50000" />
    <Bond type1="HST-C11" type2="HST-C12" length="0.227396" k="50000" />
    <Bond type1="HST-C12" type2="HST-C13" length="0.227396" k="50000" />
    <Bond type1="HST-C13" type2="HST-C14" length="0.227396" k="50000" />
    <Bond type1="HST-C14" type2="HST-C15" length="0.227396" k="50000" />
    <Bond type1="HST-C15" type2="HST-C16" length="0.227396" k="50000" />
    <Bond type1="GST-O" type2="GST-C" length="0.14" k="100000" />
    <Bond type1="GST-C" type2="GST-N" length="0.15" k="100000" />
  </HarmonicBondForce>
  <HarmonicAngleForce>
    <Angle type1="HST-C2" type2="HST-C1" type3="HST-C3" angle="1.19385" k="300" />
    <Angle type1="HST-C2" type2="HST-C1" type3="HST-C4" angle="2.28416" k="300" />
    <Angle type1="HST-C2" type2="HST-C1" type3="HST-C5" angle="2.28416" k="300" />
    <Angle type1="HST-C2" type2="HST-C1" type3="HST-C6" angle="1.19385" k="300" />
    <Angle type1="HST-C1" type2="HST-C2" type3="HST-C3" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C2" type3="HST-C6" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C2" type3="HST-C7" angle="2.54818" k="300" />
    <Angle type1="HST-C1" type2="HST-C2" type3="HST-C8" angle="1.98804" k="300" />
    <Angle type1="HST-C1" type2="HST-C2" type3="HST-C16" angle="1.98804" k="300" />
    <Angle type1="HST-C3" type2="HST-C1" type3="HST-C4" angle="1.19385" k="300" />
    <Angle type1="HST-C3" type2="HST-C1" type3="HST-C5" angle="2.28416" k="300" />
    <Angle type1="HST-C3" type2="HST-C1" type3="HST-C6" angle="2.28416" k="300" />
    <Angle type1="HST-C1" type2="HST-C3" type3="HST-C2" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C3" type3="HST-C4" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C3" type3="HST-C8" angle="1.98804" k="300" />
    <Angle type1="HST-C1" type2="HST-C3" type3="HST-C9" angle="2.54818" k="300" />
    <Angle type1="HST-C1" type2="HST-C3" type3="HST-C10" angle="1.98804" k="300" />
    <Angle type1="HST-C4" type2="HST-C1" type3="HST-C5" angle="1.19385" k="300" />
    <Angle type1="HST-C4" type2="HST-C1" type3="HST-C6" angle="2.28416" k="300" />
    <Angle type1="HST-C1" type2="HST-C4" type3="HST-C3" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C4" type3="HST-C5" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C4" type3="HST-C10" angle="1.98804" k="300" />
    <Angle type1="HST-C1" type2="HST-C4" type3="HST-C11" angle="2.54818" k="300" />
    <Angle type1="HST-C1" type2="HST-C4" type3="HST-C12" angle="1.98804" k="300" />
    <Angle type1="HST-C5" type2="HST-C1" type3="HST-C6" angle="1.19385" k="300" />
    <Angle type1="HST-C1" type2="HST-C5" type3="HST-C4" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C5" type3="HST-C6" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C5" type3="HST-C12" angle="1.98804" k="300" />
    <Angle type1="HST-C1" type2="HST-C5" type3="HST-C13" angle="2.54818" k="300" />
    <Angle type1="HST-C1" type2="HST-C5" type3="HST-C14" angle="1.98804" k="300" />
    <Angle type1="HST-C1" type2="HST-C6" type3="HST-C2" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C6" type3="HST-C5" angle="0.973871" k="300" />
    <Angle type1="HST-C1" type2="HST-C6" type3="HST-C14" angle="1.98804" k="300" />
    <Angle type1="HST-C1" type2="HST-C6" type3="HST-C15" angle="2.54818" k="300" />
    <Angle type1="HST-C1" type2="HST-C6" type3="HST-C16" angle="1.98804" k="300" />
    <Angle type1="HST-C3" type2="HST-C2" type3="HST-C6" angle="1.88496" k="300" />
    <Angle type1="HST-C3" type2="HST-C2" type3="HST-C7" angle="1.9497" k="300" />
    <Angle type1="HST-C3" type2="HST-C2" type3="HST-C8" angle="1.06482" k="300" />
    <Angle type1="HST-C3" type2="HST-C2" type3="HST-C16" angle="2.45875" k="300" />
    <Angle type1="HST-C2" type2="HST-C3" type3="HST-C4" angle="1.88496" k="300" />
    <Angle type1="HST-C2" type2="HST-C3" type3="HST-C8" angle="1.06482" k="300" />
    <Angle type1="HST-C2" type2="HST-C3" type3="HST-C9" angle="1.9497" k="300" />
    <Angle type1="HST-C2" type2="HST-C3" type3="HST-C10" angle="2.45875" k="300" />
    <Angle type1="HST-C6" type2="HST-C2" type3="HST-C7" angle="1.9497" k="300" />
    <Angle type1="HST-C6" type2="HST-C2" type3="HST-C8" angle="2.45875" k="300" />
    <Angle type1="HST-C6" type2="HST-C2" type3="HST-C16" angle="1.06482" k="300" />
    <Angle type1="HST-C2" type2="HST-C6" type3="HST-C5" angle="1.88496" k="300" />
    <Angle type1="HST-C2" type2="HST-C6" type3="HST-C14" angle="2.45875" k="300" />
    <Angle type1="HST-C2" type2="HST-C6" type3="HST-C15" angle="1.9497" k="300" />
    <Angle type1="HST-C2" type2="HST-C6" type3="HST-C16" angle="1.06482" k="300" />
    <Angle type1="HST-C7" type2="HST-C2" type3="HST-C8" angle="0.922882" k="300" />
    <Angle type1="HST-C7" type2="HST-C2" type3="HST-C16" angle="0.922882" k="300" />
    <Angle type1="HST-C2" type2="HST-C7" type3="HST-C8" angle="1.25706" k="300" />
    <Angle type1="HST-C2" type2="HST-C7" type3="HST-C16" angle="1.25706" k="300" />
    <Angle type1="HST-C8" type2="HST-C2" type3="HST-C16" angle="1.78613" k="300" />
    <Angle type1="HST-C2" type2="HST-C8" type3="HST-C3" angle="1.01195" k="300" />
    <Angle type1="HST-C2" type2="HST-C8" type3="HST-C7" angle="0.961654" k="300" />
    <Angle type1="HST-C2" type2="HST-C8" type3="HST-C9" angle="1.93593" k="300" />
    <Angle type1="HST-C2" type2="HST-C16" type3="HST-C6" angle="1.01195" k="300" />
    <Angle type1="HST-C2" type2="HST-C16" type3="HST-C7" angle="0.961654" k="300" />
    <Angle type1="HST-C2" type2="HST-C16" type3="HST-C15" angle="1.93593" k="300" />
    <Angle type1="HST-C4" type2="HST-C3" type3="HST-C8" angle="2.45875" k="300" />
    <Angle type1="HST-C4" type2="HST-C3" type3="HST-C9" angle="1.9497" k="300" />
    <Angle type1="HST-C4" type2="HST-C3" type3="HST-C10" angle="1.06482" k="300" />
    <Angle type1="HST-C3" type2="HST-C4" type3="HST-C5" angle="1.88496" k="300" />
    <Angle type1="HST-C3" type2="HST-C4" type3="HST-C10" angle="1.06482" k="300" />
    <Angle type1="HST-C3" type2="HST-C4" type3="HST-C11" angle="1.9497" k="300" />
    <Angle type1="HST-C3" type2="HST-C4" type3="HST-C12" angle="2.45875" k="300" />
    <Angle type1="HST-C8" type2="HST-C3" type3="HST-C9" angle="0.922882" k="300" />
    <Angle type1="HST-C8" type2="HST-C3" type3="HST-C10" angle="1.78613" k="300" />
    <Angle type1="HST-C3" type2="HST-C8" type3="HST-C7" angle="1.93593" k="300" />
    <Angle type1="HST-C3" type2="HST-C8" type3="HST-C9" angle="0.961654" k="300" />
    <Angle type1="HST-C9" type2="HST-C3" type3="HST-C10" angle="0.922882" k="300" />
    <Angle type1="HST-C3" type2="HST-C9" type3="HST-C8" angle="1.25706" k="300" />
    <Angle type1="HST-C3" type2="HST-C9" type3="HST-C10" angle="1.25706" k="300" />
    <Angle type1="HST-C3" type2="HST-C10" type3="HST-C4" angle="1.01195" k="300" />
    <Angle type1="HST-C3" type2="HST-C10" type3="HST-C9" angle="0.961654" k="300" />
    <Angle type1="HST-C3" type2="HST-C10" type3="HST-C11" angle="1.93593" k="300" />
    <Angle type1="HST-C5" type2="HST-C4" type3="HST-C10" angle="2.45875" k="300" />
    <Angle type1="HST-C5" type2="HST-C4" type3="HST-C11" angle="1.9497" k="300" />
    <Angle type1="HST-C5" type2="HST-C4" type3="HST-C12" angle="1.06482" k="300" />
    <Angle type1="HST-C4" type2="HST-C5" type3="HST-C6" angle="1.88496" k="300" />
    <Angle type1="HST-C4" type2="HST-C5" type3="HST-C12" angle="1.06482" k="300" />
    <Angle type1="HST-C4" type2="HST-C5" type3="HST-C13" angle="1.9497" k="300" />
    <Angle type1="HST-C4" type2="HST-C5" type3="HST-C14" angle="2.45875" k="300" />
    <Angle type1="HST-C10" type2="HST-C4" type3="HST-C11" angle="0.922882" k="300" />
    <Angle type1="HST-C10" type2="HST-C4" type3="HST-C12" angle="1.78613" k="300" />
    <Angle type1="HST-C4" type2="HST-C10" type3="HST-C9" angle="1.93593" k="300" />
    <Angle type1="HST-C4" type2="HST-C10" type3="HST-C11" angle="0.961654" k="300" />
    <Angle type1="HST-C11" type2="HST-C4" type3="HST-C12" angle="0.922882" k="300" />
    <Angle type1="HST-C4" type2="HST-C11" type3="HST-C10" angle="1.25706" k="300" />
    <Angle type1="HST-C4" type2="HST-C11" type3="HST-C12" angle="1.25706" k="300" />
    <Angle type1="HST-C4" type2="HST-C12" type3="HST-C5" angle="1.01195" k="300" />
    <Angle type1="HST-C4" type2="HST-C12" type3="HST-C11" angle="0.961654" k="300" />
    <Angle type1="HST-C4" type2="HST-C12" type3="HST-C13" angle="1.93593" k="300" />
    <Angle type1="HST-C6" type2="HST-C5" type3="HST-C12" angle="2.45875" k="300" />
    <Angle type1="HST-C6" type2="HST-C5" type3="HST-C13" angle="1.9497" k="300" />
    <Angle type1="HST-C6" type2="HST-C5" type3="HST-C14" angle="1.06482" k="300" />
    <Angle type1="HST-C5" type2="HST-C6" type3="HST-C14" angle="1.06482" k="300" />
    <Angle type1="HST-C5" type2="HST-C6" type3="HST-C15" angle="1.9497" k="300" />
    <Angle type1="HST-C5" type2="HST-C6" type3="HST-C16" angle="2.45875" k="300" />
    <Angle type1="HST-C12" type2="HST-C5" type3="HST-C13" angle="0.922882" k="300" />
    <Angle type1="HST-C12" type2="HST-C5" type3="HST-C14" angle="1.78613" k="300" />
    <Angle type1="HST-C5" type2="HST-C12" type3="HST-C11" angle="1.93593" k="300" />
    <Angle type1="HST-C5" type2="HST-C12" type3="HST-C13" angle="0.961654" k="300" />
    <Angle type1="HST-C13" type2="HST-C5" type3="HST-C14" angle="0.922882" k="300" />
    <Angle type1="HST-C5" type2="HST-C13" type3="HST-C12" angle="1.25706" k="300" />
    <Angle type1="HST-C5" type2="HST-C13" type3="HST-C14" angle="1.25706" k="300" />
    <Angle type1="HST-C5" type2="HST-C14" type3="HST-C6" angle="1.01195" k="300" />
    <Angle type1="HST-C5" type2="HST-C14" type3="HST-C13" angle="0.961654" k="300" />
    <Angle type1="HST-C5" type2="HST-C14" type3="HST-C15" angle="1.93593" k="300" />
    <Angle type1="HST-C14" type2="HST-C6" type3="HST-C15" angle="0.922882" k="300" />
    <Angle type1="HST-C14" type2="HST-C6" type3="HST-C16" angle="1.78613" k="300" />
    <Angle type1="HST-C6" type2="HST-C14" type3="HST-C13" angle="1.93593" k="300" />
    <Angle type1="HST-C6" type2="HST-C14" type3="HST-C15" angle="0.961654" k="300" />
    <Angle type1="HST-C15" type2="HST-C6" type3="HST-C16" angle="0.922882" k="300" />
    <Angle type1="HST-C6" type2="HST-C15" type3="HST-C14" angle="1.25706" k="300" />
    <Angle type1="HST-C6" type2="HST-C15" type3="HST-C16" angle="1.25706" k="300" />
    <Angle type1="HST-C6" type2="HST-C16" type3="HST-C7" angle="1.93593" k="300" />
    <Angle type1="HST-C6" type2="HST-C16" type3="HST-C15" angle="0.961654" k="300" />
    <Angle type1="HST-C8" type2="HST-C7" type3="HST-C16" angle="2.38502" k="300" />
    <Angle type1="HST-C7" type2="HST-C8" type3="HST-C9" angle="2.56445" k="300" />
    <Angle type1="HST-C7" type2="HST-C16" type3="HST-C15" angle="2.56445" k="300" />
    <Angle type1="HST-C8" type2="HST-C9" type3="HST-C10" angle="2.38502" k="300" />
    <Angle type1="HST-C9" type2="HST-C10" type3="HST-C11" angle="2.56445" k="300" />
    <Angle type1="HST-C10" type2="HST-C11" type3="HST-C12" angle="2.38502" k="300" />
    <Angle type1="HST-C11" type2="HST-C12" type3="HST-C13" angle="2.56445" k="300" />
    <Angle type1="HST-C12" type2="HST-C13" type3="HST-C14" angle="2.38502" k="300" />
    <Angle type1="HST-C13" type2="HST-C14" type3="HST-C15" angle="2.56445" k="300" />
    <Angle type1="HST-C14" type2="HST-C15" type3="HST-C16" angle="2.38502" k="300" />
    <Angle type1="GST-O" type2="GST-C" type3="GST-N" angle="2.00713" k="500" />
  </HarmonicAngleForce>
  <NonbondedForce coulomb14scale="0.833333" lj14scale="0.5">
    <Atom type="HST-C1" charge="0.02" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C2" charge="0.06" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C3" charge="0.02" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C4" charge="-0.05" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C5" charge="-0.05" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C6" charge="0.02" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C7" charge="0.09" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C8" charge="0.07" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C9" charge="0.08" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C10" charge="0.02" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C11" charge="-0.08" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C12" charge="-0.09" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C13" charge="-0.08" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C14" charge="-0.08" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C15" charge="-0.02" sigma="0.34" epsilon="0.6" />
    <Atom type="HST-C16" charge="0.07" sigma="0.34" epsilon="0.6" />
    <Atom type="GST-O" charge="-0.4" sigma="0.33" epsilon="0.5" />
    <Atom type="GST-C" charge="0.1" sigma="0.28" epsilon="1.5" />
    <Atom type="GST-N" charge="0.3" sigma="0.35" epsilon="0.4" />
  </NonbondedForce>
</ForceField>
